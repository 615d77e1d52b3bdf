package org.winnow.benchmarks.comparisons;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.util.MathArrays;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;

/** The whole SVD Denoiser with its defaults, on a long table of lines in unit noise. */
public final class DenoiseBatch implements Comparison<Results> {
  private static final int SPECTRA = 100;
  private static final int POINTS = 2048;

  @Override
  public Card card() {
    return Card.againstOneThread(
        "Denoiser node, 100 spectra of 2,048 points, on two threads", 2, "RMS error in σ", 1.8);
  }

  @Override
  public int patience() {
    return 5;
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    double[] truth = new double[(int) Math.round(SPECTRA * scale) * POINTS];
    Draws draws = new Draws(1);
    for (int first = 0; first < truth.length; first += POINTS) {
      double centre = POINTS * draws.uniform(0.2, 0.8);
      double width = draws.uniform(15, 60);
      for (int i = 0; i < POINTS; i++) {
        truth[first + i] = 10 * Math.exp(-0.5 * Math.pow((i - centre) / width, 2));
      }
    }
    inputs.put("truth", truth);
    inputs.put("y", Arrays.stream(truth).map(value -> value + draws.normal()).toArray());
  }

  @Override
  public Supplier<Results> prepare(Exchange inputs, Monitor monitor) {
    double[] y = inputs.array("y");
    double[] x = new double[y.length];
    long[] spectrum = new long[y.length];
    Arrays.setAll(x, row -> row % POINTS);
    Arrays.setAll(spectrum, row -> row / POINTS);
    Schema schema = Schema.of(Column.integer("spectrum"), Column.number("x"), Column.number("y"));
    LocalRun run =
        LocalRun.of(Catalog.node("denoise"))
            .input(Table.of(schema, Cells.of(spectrum), Cells.of(x), Cells.of(y)))
            .monitor(monitor);
    return run::run;
  }

  @Override
  public void writeAnswer(Results results, Exchange answer) {
    answer.put("denoised", results.table("data").numbers("denoised"));
    answer.put("spectra", (double) results.table("summary").rowCount());
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    double[] truth = inputs.array("truth");
    return MathArrays.distance(answer.array("denoised"), truth) / Math.sqrt(truth.length);
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    Comparison.require(
        ours.number("spectra") * POINTS == inputs.array("y").length,
        "the table was read as " + ours.number("spectra") + " spectra");
    Comparison.require(
        Arrays.equals(ours.array("denoised"), peers.array("denoised")),
        "the results depend on the number of threads");
  }
}
