package org.winnow.nodes.events.separation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.Parallel;
import org.winnow.core.events.Bandwidth;
import org.winnow.core.events.Bandwidth.Rule;
import org.winnow.core.events.Density;
import org.winnow.core.stats.Sums;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Texts;

/** Declares the KDE node. */
public final class KdeNode {
  /** The estimate for all groups, by bin. */
  record Estimate(double[] measured, double[] density, double[] probability, double[] widths) {}

  private record Totals(double measured, double expected, double bandwidth) {}

  private record GroupEstimate(Density density, double[] probability, Totals totals) {}

  private static final List<Rule> NAMED_RULES =
      List.of(Rule.ADAPTIVE, Rule.PUBLISHED, Rule.AS_PRINTED, Rule.SILVERMAN);

  private static final Input NOISE =
      Input.required("noise", "A row for each bin: its centre, and the noise expected in it.");

  private static final Setting<String> EXPECTED =
      Setting.column("expected", "Expected noise column", NOISE)
          .preferring("expected")
          .help("The mean number of noise events in each bin, for the events' whole live time.");
  private static final Setting<Bandwidth> BANDWIDTH =
      Setting.parsed("bandwidth", "Bandwidth", "adaptive", KdeNode::bandwidth)
          .suggest(NAMED_RULES.stream().map(Setting::spell).toList())
          .help(
              "adaptive smooths the real rate alone, as widely as the counts allow. published is"
                  + " equations 8 and 9 with a normalised kernel for each event, and as-printed"
                  + " takes them to the letter. silverman is Silverman's rule. A number is a fixed"
                  + " w of exp(-(x/w)²), in bins; two, such as 3,1, give one for each axis.");

  private static final Output<Void> DENSITY =
      Output.extending(
          NOISE,
          "density",
          "The noise table with the estimate, for the Monte Carlo Separator.",
          List.of(
              Field.bulk("measured", ColumnType.NUMBER, "The events in the bin."),
              Field.bulk("noise", ColumnType.NUMBER, "The noise expected in it."),
              Field.bulk("density", ColumnType.NUMBER, "The estimated mean of all its events."),
              Field.bulk("p_noise", ColumnType.NUMBER, "noise / density, at most 1."),
              Field.bulk("bandwidth", ColumnType.NUMBER, "The kernel's width there, in bins.")));
  private static final Output<Totals> SUMMARY =
      Output.<Totals>table(
              "summary",
              "One row for each group.",
              List.of(
                  Field.number("measured", "The events in the group's bins.", Totals::measured),
                  Field.number("expected", "The modelled noise.", Totals::expected),
                  Field.number(
                      "snr",
                      "(measured - expected) / expected; missing without noise.",
                      t -> Density.snr(t.measured, t.expected)),
                  Field.number(
                      "bandwidth", "The mean width over the events, in bins.", Totals::bandwidth)))
          .after(setup -> BinSettings.resolve(setup, NOISE).groupColumns());

  public static final Node NODE =
      Node.named("kde", "KDE", Category.EVENT_NOISE)
          .help(
              "Estimates the density of events, and from it each bin's probability of noise.",
              """
              A few events make a ragged histogram. Kernel density estimation smooths it, so that
              expected noise over density is the chance that an event is noise. The noise table
              sets the bins, in one or two dimensions. It comes from the Noise Forward Model, or
              is made by hand: a column of bin centres, and 'expected'.""")
          .limit(BinTable.LIMIT)
          .inputs(BinSettings.EVENTS, NOISE)
          .section("Columns", BinSettings.BIN, BinSettings.GROUP, BinSettings.COUNT, EXPECTED)
          .section("Kernel", BANDWIDTH)
          .check(setup -> setup.requireColumn(EXPECTED))
          .guessing(setup -> BinSettings.guesses(setup, NOISE))
          .outputs(DENSITY, SUMMARY)
          .run(KdeNode::run);

  private KdeNode() {}

  private static void run(Run run) {
    BinTable table =
        new BinTable(
            run.table(NOISE),
            NOISE.name(),
            BinSettings.resolve(run, NOISE),
            run.requireColumn(EXPECTED));
    Histogram histogram =
        Histogram.of(run, table, Histogram.Counts.ANY, run.monitor().part(0, 0.6));
    histogram.warn(run, table, "left out of the density");
    int groups = table.groups().size();
    Monitor each = run.monitor().silent(groups == 1 ? run.monitor().threads() : 1);
    Bandwidth bandwidth = run.get(BANDWIDTH);
    List<GroupEstimate> parts =
        Parallel.map(
            run.monitor().part(0.6, 0.95),
            groups,
            group -> estimate(table, group, bandwidth, histogram.counts(), each));
    Estimate estimate =
        new Estimate(
            histogram.counts(),
            BinTable.join(parts.stream().map(part -> part.density.values())),
            BinTable.join(parts.stream().map(GroupEstimate::probability)),
            BinTable.join(parts.stream().map(part -> part.density.widths())));
    List<Totals> totals = parts.stream().map(GroupEstimate::totals).toList();
    table.append(
        run.writer(DENSITY),
        List.of(
            estimate.measured,
            table.expected(),
            estimate.density,
            estimate.probability,
            estimate.widths));
    for (int group = 0; group < groups; group++) {
      run.writer(SUMMARY).add(table.groups().key(group), totals.get(group));
    }
    ModelChecks.warnOfTotal(
        run,
        totals.stream().mapToDouble(Totals::measured).sum(),
        totals.stream().mapToDouble(Totals::expected).sum());
    if (run.wantsPlot()) {
      run.plotPages(DensityPlot.pages(table, estimate));
    }
  }

  private static GroupEstimate estimate(
      BinTable table, int group, Bandwidth bandwidth, double[] allCounts, Monitor monitor) {
    double[] counts = table.slice(allCounts, group);
    double[] noise = table.slice(table.expected(), group);
    Density density = Density.estimate(table.grid(group), counts, noise, bandwidth, monitor);
    double measured = Density.total(counts);
    return new GroupEstimate(
        density,
        density.noiseProbability(noise),
        new Totals(measured, Density.total(noise), Sums.dot(counts, density.widths()) / measured));
  }

  private static Bandwidth bandwidth(String text) {
    String name = Texts.isAutomatic(text) ? "adaptive" : text.strip().toLowerCase(Locale.ROOT);
    for (Rule rule : NAMED_RULES) {
      if (Setting.spell(rule).equals(name)) {
        return Bandwidth.of(rule);
      }
    }
    String[] parts = name.split(",", -1);
    if (parts.length > 2 || Character.isLetter(name.charAt(0))) {
      throw new BadInputException(
          "Give adaptive, published, as-printed, silverman, or a width in bins such as 2.5.");
    }
    double[] widths =
        Arrays.stream(parts).mapToDouble(part -> Texts.number(part, Range.POSITIVE)).toArray();
    return Bandwidth.fixed(widths[0], widths[widths.length - 1]);
  }
}
