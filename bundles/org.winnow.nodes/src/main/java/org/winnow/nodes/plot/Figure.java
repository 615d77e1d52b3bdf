package org.winnow.nodes.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * An immutable plot: a title and one or more pages. Images show the first page; the view pages
 * through all of them.
 *
 * <pre>{@code
 * Figure.of(
 *     "SVD Denoiser",
 *     Panel.of("Rank 4").x("time").y("voltage")
 *         .line("measured", Ink.DATA, x, y)
 *         .line("denoised", Ink.RESULT, x, denoised),
 *     Panel.of("Residual").x("time").height(0.5).line("", Ink.NOISE, x, residual));
 * }</pre>
 */
public record Figure(String title, List<Page> pages) {

  /** Without pages, the figure gets one that says that there is nothing to show. */
  public Figure {
    pages = pages.isEmpty() ? List.of(Page.of()) : List.copyOf(pages);
  }

  /** One page, with the panels one above the other. */
  public static Figure of(String title, Panel... panels) {
    return of(title, Page.of(panels));
  }

  /** One page. */
  public static Figure of(String title, Page page) {
    return new Figure(title, List.of(page));
  }

  /** Several pages. */
  public static Figure of(String title, List<Page> pages) {
    return new Figure(title, pages);
  }

  /** This figure with another page at its end. */
  public Figure page(Page page) {
    List<Page> all = new ArrayList<>(pages);
    all.add(page);
    return new Figure(title, all);
  }
}
