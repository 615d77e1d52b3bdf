package org.winnow.core.peaks;

import java.util.List;

/**
 * The lines that were fitted together, in order of position.
 *
 * @param from the first bin
 * @param to the bin after the last
 * @param probability that of this number of lines, among the numbers that were tried
 * @param crowded whether the window holds as many lines as one can
 */
public record WindowFit(
    int from,
    int to,
    List<Peak> peaks,
    double probability,
    Goodness goodness,
    boolean converged,
    boolean crowded) {

  static WindowFit of(Search.Choice choice, List<Peak> peaks, boolean converged) {
    Window window = choice.fit().window();
    return new WindowFit(
        (int) Math.ceil(window.start()),
        (int) Math.ceil(window.end()),
        List.copyOf(peaks),
        choice.probability(),
        Goodness.of(choice.fit()),
        converged,
        peaks.stream().filter(peak -> peak.known() == null).count() >= Search.MAX_LINES);
  }

  static WindowFit empty(Search.Choice choice) {
    return of(choice, List.of(), true);
  }
}
