package org.winnow.nodes.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.winnow.core.BadInputException;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;

/** A node whose results can be worked out by hand, to test the machinery around an analysis. */
public final class RunningSum {
  static final Node NODE = declare(8, spectrum -> {});

  private RunningSum() {}

  /** The node shows each spectrum to the observer. */
  public static Node declare(int limit, Consumer<Spectrum> observer) {
    return SpectrumNode.of(Node.named("sum", "Running Sum", Category.DATA), double[].class)
        .limit(limit)
        .preferring("sum")
        .curves("data", "", List.of(Curve.numbers("sum", "", sums -> sums)))
        .summary("", List.of(Field.number("total", "", sums -> sums[sums.length - 1])))
        .warnings(sums -> sums[0] > 50 ? List.of("Starts at " + sums[0] + ".") : List.of())
        .run(
            run ->
                (spectrum, monitor) -> {
                  observer.accept(spectrum);
                  if (spectrum.y()[0] == -99) {
                    throw new BadInputException("No -99, please.");
                  }
                  double[] sums = spectrum.y().clone();
                  Arrays.parallelPrefix(sums, Double::sum);
                  return sums;
                });
  }
}
