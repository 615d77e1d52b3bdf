package org.winnow.nodes.particles.index;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.io.Plural;
import org.winnow.nodes.particles.common.TimeAxis;
import org.winnow.nodes.particles.common.UnixTime;
import org.winnow.nodes.particles.index.IndexNode.FileRow;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** Shows each file's particles by acquisition settings, and when they were recorded. */
final class IndexPlot {
  private static final int MAX_NAMED_FILES = 24;
  private static final int COLOURS = 7;

  private IndexPlot() {}

  static Figure of(List<FileRow> files) {
    List<FileRow> timed =
        files.stream()
            .filter(file -> UnixTime.text(file.start()) != null)
            .sorted(Comparator.comparingDouble(FileRow::start))
            .toList();
    Page page = Page.of(counts(files));
    return Figure.of(IndexNode.NODE.name(), timed.isEmpty() ? page : page.row(timeline(timed)));
  }

  private static Panel counts(List<FileRow> files) {
    long total = files.stream().mapToLong(IndexPlot::particles).sum();
    long leftOut = files.stream().filter(file -> file.particles() == null).count();
    String title = Plural.of(total, "particle") + " in " + Plural.of(files.size(), "file");
    Panel panel =
        Panel.of(title + (leftOut == 0 ? "" : ", " + leftOut + " left out"))
            .x("file, in the order of the names")
            .y("particles");
    List<String> labels =
        IntStream.rangeClosed(1, files.size()).mapToObj(Integer::toString).toList();
    double[] edges = IntStream.rangeClosed(0, files.size()).mapToDouble(i -> i + 0.5).toArray();
    for (int group :
        files.stream().mapToInt(IndexPlot::colour).filter(each -> each > 0).distinct().toArray()) {
      double[] counts =
          files.stream().mapToDouble(file -> colour(file) == group ? particles(file) : 0).toArray();
      String name = "settings " + group + (group == COLOURS ? " and up" : "");
      Ink ink = Ink.series(group - 1);
      panel =
          files.size() <= MAX_NAMED_FILES
              ? panel.stackedBars(name, ink, labels, counts)
              : panel.stackedBars(name, ink, edges, counts);
    }
    return panel;
  }

  /** A straight stretch for each file, so that pauses show as gaps. */
  private static Panel timeline(List<FileRow> files) {
    var axis = TimeAxis.of(files.get(0).start(), files.get(files.size() - 1).end());
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder totals = DoubleStream.builder();
    double total = 0;
    for (FileRow file : files) {
      times
          .add(axis.position(file.start()))
          .add(axis.position(file.end()))
          .add(axis.position(file.end()));
      totals.add(total).add(total + particles(file)).add(Double.NaN);
      total += particles(file);
    }
    return Panel.of("Recorded so far")
        .x(axis.label())
        .y("particles")
        .line("", Ink.TRUTH, times.build().toArray(), totals.build().toArray());
  }

  private static int particles(FileRow file) {
    return Objects.requireNonNullElse(file.particles(), 0);
  }

  private static int colour(FileRow file) {
    return Math.min(COLOURS, Objects.requireNonNullElse(file.settings(), 0));
  }
}
