package org.winnow.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.winnow.benchmarks.Match.Result;
import org.winnow.benchmarks.Match.Side;

/** The Markdown table. A cell with two figures gives Winnow's, then the peer's. */
final class Report {
  static final String HEADER =
      """
      | Work | Peer | Time, Winnow / peer | CPU | Peak memory | Accuracy | Growth | Ratio | CPU ratio | Target |
      |---|---|---|---|---|---|---|---|---|---|""";

  private Report() {}

  static String row(Card card, Result full, @Nullable Result tenth) {
    Cost ours = full.ours().cost();
    Cost peer = full.peer().cost();
    double yields = full.ours().yield() / full.peer().yield();
    return "| "
        + String.join(
            " | ",
            card.work(),
            card.peer(),
            both(full, side -> duration(side.cost().seconds())),
            both(full, side -> duration(side.cost().cpuSeconds())),
            both(full, side -> round(side.cost().peakBytes() / (1 << 20)))
                + " MB (heap limit "
                + card.heapMegabytes()
                + ")",
            card.accuracy() + ": " + both(full, side -> round(side.accuracy())),
            tenth == null ? "" : growth(full, tenth),
            round(yields * peer.seconds() / ours.seconds()),
            round(yields * peer.cpuSeconds() / ours.cpuSeconds()),
            Double.isNaN(card.target()) ? "" : round(card.target()))
        + " |";
  }

  private static String growth(Result full, Result tenth) {
    return round(full.ours().cost().cpuSeconds() / tenth.ours().cost().cpuSeconds())
        + " / "
        + round(full.peer().cost().cpuSeconds() / tenth.peer().cost().cpuSeconds());
  }

  private static String both(Result result, Function<Side, String> cell) {
    return cell.apply(result.ours()) + " / " + cell.apply(result.peer());
  }

  private static String duration(double seconds) {
    return seconds < 1 ? round(1000 * seconds) + " ms" : round(seconds) + " s";
  }

  private static String round(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "n/a";
  }
}
