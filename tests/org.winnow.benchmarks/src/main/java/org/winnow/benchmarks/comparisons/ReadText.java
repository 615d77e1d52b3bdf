package org.winnow.benchmarks.comparisons;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.io.read.DataFiles;
import org.winnow.io.table.Table;

/** An axis and a signal with few digits, which is where NumPy's reader is at its best. */
public final class ReadText implements Comparison<Table> {
  private static final int ROWS = 10_000_000;

  @Override
  public Card card() {
    return Card.of("Read a CSV file, 10^7 rows", "numpy.loadtxt", "wrong cells", 1).withHeap(3072);
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    double[] x = new double[(int) Math.round(ROWS * scale)];
    double[] y = new double[x.length];
    Draws draws = new Draws(1);
    try (Writer out = Files.newBufferedWriter(file(inputs))) {
      out.write("x,y\n");
      for (int row = 0; row < x.length; row++) {
        // Every row is as long at either size, so ten times the rows are ten times the bytes.
        long axis = ROWS + row;
        long signal = Math.round(5e6 + 1e5 * draws.normal());
        x[row] = axis / 1e4;
        y[row] = signal / 1e4;
        out.write(fourDecimals(axis) + "," + fourDecimals(signal) + "\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    inputs.put("true_x", x);
    inputs.put("true_y", y);
  }

  @Override
  public Supplier<Table> prepare(Exchange inputs, Monitor monitor) {
    return () -> DataFiles.read(file(inputs)).data();
  }

  @Override
  public void writeAnswer(Table result, Exchange answer) {
    answer.put("x", result.numbers("x"));
    answer.put("y", result.numbers("y"));
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    return wrong(inputs.array("true_x"), answer.array("x"))
        + wrong(inputs.array("true_y"), answer.array("y"));
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    for (String column : new String[] {"x", "y"}) {
      Comparison.require(
          Arrays.equals(ours.array(column), peers.array(column)), column + " differs");
    }
  }

  private static double wrong(double[] truth, double[] read) {
    return IntStream.range(0, truth.length)
        .filter(i -> i >= read.length || truth[i] != read[i])
        .count();
  }

  private static String fourDecimals(long tenThousandths) {
    return tenThousandths / 10_000
        + "."
        + Long.toString(10_000 + tenThousandths % 10_000).substring(1);
  }

  private static Path file(Exchange inputs) {
    return inputs.folder().resolve("table.csv");
  }
}
