package org.winnow.nodes.events.separation;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.winnow.core.events.Density;
import org.winnow.core.events.Separation;
import org.winnow.core.events.SeparationErrors;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Setup;

/** What the separator reports of one series. */
record SummaryRow(
    String period,
    Separation separation,
    Separation.@Nullable Spread spread,
    SeparationErrors errors,
    double wrongPort) {

  static final SeparationErrors UNKNOWN = new SeparationErrors(Double.NaN, Double.NaN, Double.NaN);

  /** The events that no bin holds, which are all kept. */
  static SummaryRow outside(double events) {
    var series = new Separation.Series(new double[0], new double[0], events, Double.NaN);
    var kept = new Separation(series, new double[0], new int[0], false, Double.NaN);
    return new SummaryRow("outside", kept, null, UNKNOWN, Double.NaN);
  }

  static List<Field<SummaryRow>> fields(Predicate<Setup> repeats, Predicate<Setup> truth) {
    return List.of(
        Field.text("period", "'all', 'quiet', 'active' or 'outside'.", SummaryRow::period),
        Field.integer("events", "The events, N.", r -> (long) r.events()),
        Field.number("expected", "The modelled noise, η.", SummaryRow::expected),
        Field.integer("real", "The events kept.", r -> (long) r.events() - r.separation.noise()),
        Field.integer("noise", "The events removed.", r -> r.separation.noise()),
        Field.number(
            "net",
            "S = N - η. It may be negative, so its sum over weak series is free of bias.",
            r -> r.events() - r.expected()),
        Field.number("counting_error", "√N.", r -> Math.sqrt(r.events())),
        Field.number(
            "snr", "S/η; missing without noise.", r -> Density.snr(r.events(), r.expected())),
        Field.number("significance", "S/√N.", r -> r.separation.series().significance()),
        Field.flag(
            "rejected", "Whether S/√N fell short of its threshold.", r -> r.separation.rejected()),
        Field.number(
            "expected_misidentified",
            "The share of the events to expect on the wrong port, from their p_noise.",
            r -> r.separation.misidentified()),
        Field.<SummaryRow>number(
                "real_mean",
                "With several draws: the mean of the events kept, without the threshold.",
                r -> r.spread == null ? Double.NaN : r.spread.mean())
            .when(repeats),
        Field.<SummaryRow>number(
                "real_sd",
                "Their standard deviation, with the amount of noise drawn too.",
                r -> r.spread == null ? Double.NaN : r.spread.deviation())
            .when(repeats),
        Field.<SummaryRow>number(
                "signal_lost", "With truth: |ΔS/S|, bin by bin.", r -> r.errors.signalLost())
            .when(truth),
        Field.<SummaryRow>number(
                "noise_removed", "With truth: |Δη/η|, bin by bin.", r -> r.errors.noiseRemoved())
            .when(truth),
        Field.<SummaryRow>number(
                "misidentified", "With truth: |Δf/f|, bin by bin.", r -> r.errors.misidentified())
            .when(truth),
        Field.<SummaryRow>number(
                "wrong_port",
                "With truth: the share of the events on the wrong port.",
                SummaryRow::wrongPort)
            .when(truth));
  }

  private double events() {
    return separation.series().events();
  }

  private double expected() {
    return separation.series().expected();
  }
}
