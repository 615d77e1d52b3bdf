package org.winnow.nodes.peaks;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.winnow.core.peaks.mass.Arrival;
import org.winnow.core.peaks.mass.Identifier.Candidate;
import org.winnow.core.peaks.mass.Ion;
import org.winnow.core.peaks.mass.MassScale;

/** A peak on its spectrum's mass scale, with its candidates, best first. */
record CalibratedPeak(
    Arrival arrival, MassScale scale, List<Candidate> candidates, boolean isCalibrant) {
  /** A peak without a position, or of a spectrum without a scale. */
  static final CalibratedPeak MISSING =
      new CalibratedPeak(new Arrival(Double.NaN, 1, 0), new MassScale(0, 1), List.of(), false);

  /** One of a peak's candidates. */
  record Ranked(CalibratedPeak peak, int rank, Ion ion, double probability) {
    double error() {
      return peak.mass() - ion.mass();
    }

    double residual() {
      return peak.arrival().time() - peak.scale().time(ion.mass());
    }
  }

  double mass() {
    return scale.mass(arrival.time());
  }

  List<Ranked> ranked() {
    return IntStream.range(0, candidates.size())
        .mapToObj(
            i -> new Ranked(this, i + 1, candidates.get(i).ion(), candidates.get(i).probability()))
        .toList();
  }

  Optional<Ranked> best() {
    return ranked().stream().findFirst();
  }

  double ofBest(ToDoubleFunction<Ranked> value) {
    return best().map(value::applyAsDouble).orElse(Double.NaN);
  }
}
