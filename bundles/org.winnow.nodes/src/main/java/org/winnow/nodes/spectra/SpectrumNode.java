package org.winnow.nodes.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.plot.Page;

/**
 * Declares a node that works spectrum by spectrum. It supplies the first input, the column
 * settings, the three shapes, missing values, threads and streaming. Ports come in the order in
 * which they are declared.
 *
 * @param <R> the result for one spectrum
 */
public final class SpectrumNode<R> {
  /** Writes the rows that one spectrum adds to a table of results. */
  interface Tabulator<R> extends BiConsumer<Run, Analysed<R>> {}

  private final Node.Builder node;
  private final List<Tabulator<R>> tabulators = new ArrayList<>();
  private List<Curve<R>> curves = List.of();
  private @Nullable Output<Void> curvePort;
  private List<String> preferred = List.of();
  private int maxPoints = Spectra.MAX_POINTS;
  private Function<R, List<String>> warnings = result -> List.of();
  private Function<R, List<Page>> plot = result -> List.of();

  private @Nullable Function<List<R>, List<Page>> overview;

  private SpectrumNode(Node.Builder node) {
    this.node = node;
  }

  /** Puts the spectra's port and column settings before those that the node already has. */
  public static <R> SpectrumNode<R> of(Node.Builder node, Class<R> result) {
    return new SpectrumNode<>(
        node.first(Spectra.INPUT, new Node.Section("Columns", Spectra.SETTINGS)));
  }

  /** The results of upstream nodes, such as "denoised", that are guessed as y before all else. */
  public SpectrumNode<R> preferring(String... names) {
    preferred = List.of(names);
    return this;
  }

  public SpectrumNode<R> limit(int points) {
    maxPoints = points;
    return this;
  }

  /** The input with per-point results appended. In wide shape they are named "column_result". */
  public SpectrumNode<R> curves(String port, String help, List<Curve<R>> results) {
    curves = results;
    curvePort =
        Output.extending(Spectra.INPUT, port, help, results.stream().map(Curve::field).toList())
            .withColumns(setup -> shape(setup).appended(curveColumns(setup)));
    node.outputs(curvePort);
    return this;
  }

  /** A table with any number of rows for each spectrum, after the columns that name it. */
  public <T> SpectrumNode<R> records(
      String port, String help, Function<R, List<T>> rows, List<Field<T>> fields) {
    Output<T> output = Output.table(port, help, fields).after(setup -> shape(setup).keys());
    node.outputs(output);
    tabulators.add(
        (run, analysed) -> {
          R result = analysed.result();
          if (result != null) {
            rows.apply(result).forEach(row -> run.writer(output).add(analysed.key(), row));
          }
        });
    return this;
  }

  /** The port "summary": a row for each spectrum, with these fields and its status. */
  public SpectrumNode<R> summary(String help, List<Field<R>> fields) {
    Output<Analysed<R>> output =
        Output.table("summary", help, Analysed.fields(fields)).after(setup -> shape(setup).keys());
    node.outputs(output);
    tabulators.add((run, analysed) -> run.writer(output).add(analysed.key(), analysed));
    return this;
  }

  /** Warnings about one spectrum. Those that differ only in their numbers are counted as one. */
  public SpectrumNode<R> warnings(Function<R, List<String>> messages) {
    warnings = messages;
    return this;
  }

  /** The pages that show one spectrum. A batch shows its first few spectra. */
  public SpectrumNode<R> plot(Function<R, List<Page>> pages) {
    plot = pages;
    return this;
  }

  /** Pages that compare the plotted spectra. They come first; their results are held till then. */
  public SpectrumNode<R> overview(Function<List<R>, List<Page>> pages) {
    overview = pages;
    return this;
  }

  /** {@code prepare} reads the settings and any further inputs, once for the whole batch. */
  public Node run(Function<Run, Analysis<R>> prepare) {
    return node.check(this::shape)
        .limit(String.format(Locale.ROOT, "One spectrum may have %,d points.", maxPoints))
        .guessing(setup -> shape(setup).bySetting())
        .streamsWhen(setup -> SpectrumSource.canStream(shape(setup)))
        .run(run -> new BatchRun<>(this, run, prepare.apply(run)).execute());
  }

  Shape shape(Setup setup) {
    return ShapeGuesser.guess(setup, preferred);
  }

  List<Curve<R>> curves(Setup setup) {
    return curves.stream().filter(curve -> curve.field().present().test(setup)).toList();
  }

  List<Column> curveColumns(Setup setup) {
    return curves(setup).stream().map(curve -> curve.field().column()).toList();
  }

  @Nullable Output<Void> curvePort() {
    return curvePort;
  }

  List<Tabulator<R>> tabulators() {
    return tabulators;
  }

  int maxPoints() {
    return maxPoints;
  }

  List<String> warningsAbout(R result) {
    return warnings.apply(result);
  }

  @Nullable Function<List<R>, List<Page>> overview() {
    return overview;
  }

  List<Page> pagesOf(R result) {
    return plot.apply(result);
  }
}
