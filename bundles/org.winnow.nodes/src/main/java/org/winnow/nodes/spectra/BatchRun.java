package org.winnow.nodes.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.Pipeline;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.plot.Page;

/** Analyses a table's spectra side by side, and writes their results in the table's order. */
final class BatchRun<R> {
  private static final int PLOTTED_SPECTRA = 12;

  /** Short spectra queue up to this many points, so that one slow spectrum idles no thread. */
  private static final long QUEUED_POINTS = 1 << 19;

  private final SpectrumNode<R> node;
  private final Run run;
  private final Analysis<R> analysis;
  private final Shape shape;
  private final List<Curve<R>> curves;
  private final BatchReport report = new BatchReport();
  private final List<Page> pages = new ArrayList<>();
  private final List<R> compared = new ArrayList<>();
  private long submitted;

  BatchRun(SpectrumNode<R> node, Run run, Analysis<R> analysis) {
    this.node = node;
    this.run = run;
    this.analysis = analysis;
    this.shape = node.shape(run);
    this.curves = node.curves(run);
  }

  void execute() {
    Output<Void> port = node.curvePort();
    Consumer<Batch> appended = port == null ? batch -> {} : run.writer(port)::write;
    try (SpectrumSource source =
            SpectrumSource.open(
                run.table(Spectra.INPUT),
                shape,
                node.maxPoints(),
                node.curveColumns(run),
                appended);
        Pipeline<Analysed<R>> pipeline =
            new Pipeline<>(run.monitor(), source.count(), QUEUED_POINTS, this::commit)) {
      source.forEach(
          raw -> {
            boolean plotted = run.wantsPlot() && submitted++ < PLOTTED_SPECTRA;
            pipeline.submit(raw.y().length, monitor -> analyse(raw, monitor, plotted));
          });
      pipeline.finish();
      source.finish();
    }
    report.tell(run, shape.isBatch());
    var overview = node.overview();
    if (overview != null && !compared.isEmpty()) {
      pages.addAll(0, overview.apply(compared));
    }
    run.plotPages(pages);
  }

  private Analysed<R> analyse(RawSpectrum raw, Monitor monitor, boolean plotted) {
    try {
      CleanSpectrum clean = new CleanSpectrum(raw, shape);
      R result = analysis.analyse(clean.spectrum(), monitor);
      List<Cells> values =
          curves.stream().map(curve -> clean.restore(curve.values().apply(result))).toList();
      int leftOut = raw.y().length - clean.spectrum().size();
      return new Analysed<>(
          raw, leftOut, result, Analysed.OK, values, plotted ? node.pagesOf(result) : List.of());
    } catch (BadInputException e) {
      List<Cells> missing =
          curves.stream()
              .map(curve -> Cells.missing(curve.field().column().type(), raw.y().length))
              .toList();
      return new Analysed<>(
          raw, raw.unusable(), null, String.valueOf(e.getMessage()), missing, List.of());
    }
  }

  private void commit(Analysed<R> analysed) {
    RawSpectrum raw = analysed.raw();
    raw.destination().accept(analysed.curves());
    node.tabulators().forEach(tabulator -> tabulator.accept(run, analysed));
    R result = analysed.result();
    if (result == null) {
      report.failed(analysed);
    } else {
      report.finished(analysed, node.warningsAbout(result));
      if (node.overview() != null && !analysed.pages().isEmpty()) {
        compared.add(result);
      }
    }
    for (Page page : analysed.pages()) {
      pages.add(page.titled((shape.caption(raw.name()) + " " + page.title()).strip()));
    }
  }
}
