package org.winnow.core.peaks.mass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.winnow.core.Monitor;
import org.winnow.core.peaks.mass.Calibration.Match;

/** Matches peaks with a list of ions: on a given scale, or by finding the scale that suits best. */
public final class Identifier {
  /** The prior probability that a peak is none of the listed ions. */
  private static final double UNLISTED = 0.2;

  private static final int PAIRED_PEAKS = 6;
  private static final int SCORED_PEAKS = 24;

  /** How far a rough scale may be out, in u. */
  private static final double ROUGHNESS = 0.45;

  /** Without a rough scale, only ions of this share of the highest weight are tried as anchors. */
  private static final double ANCHOR_WEIGHT = 0.5;

  private static final double ALONE_WEIGHT = 0.01;
  private static final int MAX_ANCHORS = 250;
  private static final double MATCH_SIGMAS = 5;

  /** An ion that a peak may be, with its probability among the listed ions and "unlisted". */
  public record Candidate(Ion ion, double probability) {}

  /**
   * @param margin the log odds of this scale against the best one that gives other masses
   */
  public record Found(Calibration calibration, double margin) {}

  private record Scored(MassScale scale, double score) {}

  private final List<Ion> ions;
  private final double[] roots;
  private final double totalWeight;

  public Identifier(List<Ion> list) {
    ions = list.stream().sorted(Comparator.comparingDouble(Ion::mass)).toList();
    roots = ions.stream().mapToDouble(ion -> Math.sqrt(ion.mass())).toArray();
    totalWeight = ions.stream().mapToDouble(Ion::weight).sum();
  }

  /** Makes a rare isotope unlikely where the peaks show that its element's main one is absent. */
  public Identifier given(List<Arrival> peaks, MassScale scale) {
    var range = peaks.stream().mapToDouble(Arrival::time).summaryStatistics();
    List<Ion> weighted = new ArrayList<>();
    for (Ion ion : ions) {
      double time = scale.time(ion.companionMass());
      boolean alone =
          time > range.getMin()
              && time < range.getMax()
              && peaks.stream().allMatch(p -> Math.abs(p.time() - time) > MATCH_SIGMAS * p.error());
      weighted.add(alone ? new Ion(ion.name(), ion.mass(), ALONE_WEIGHT * ion.weight()) : ion);
    }
    return new Identifier(weighted);
  }

  /** The ions within a tolerance in u, most probable first. */
  public List<Candidate> candidates(Arrival peak, MassScale scale, double tolerance) {
    List<Ion> near = near(scale.mass(peak.time()), tolerance);
    double span = scale.b() * Math.max(1, roots[roots.length - 1] - roots[0]);
    double[] odds =
        near.stream()
            .mapToDouble(ion -> odds(peak, ion, peak.time() - scale.time(ion.mass()), span))
            .toArray();
    double total = UNLISTED + Arrays.stream(odds).sum();
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < odds.length; i++) {
      candidates.add(new Candidate(near.get(i), odds[i] / total));
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.probability()));
    return candidates;
  }

  /**
   * Tries every scale that takes two strong peaks for two ions, keeps the one under which the
   * strong peaks are most likely, and refines it on all the peaks that it identifies.
   *
   * @param rough if given, it limits the ions that are tried
   */
  public Optional<Found> calibrate(
      List<Arrival> peaks, @Nullable MassScale rough, Monitor monitor) {
    List<Arrival> strong =
        peaks.stream()
            .sorted(Comparator.comparingDouble(peak -> -peak.strength()))
            .limit(SCORED_PEAKS)
            .toList();
    List<Scored> scales = scales(strong, rough, monitor);
    if (scales.isEmpty()) {
      return Optional.empty();
    }
    Scored best = scales.stream().max(Comparator.comparingDouble(Scored::score)).orElseThrow();
    double time = strong.get(0).time();
    double rival =
        scales.stream()
            .filter(other -> Math.abs(other.scale().mass(time) - best.scale().mass(time)) > 0.5)
            .mapToDouble(Scored::score)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    Calibration calibration = null;
    for (int round = 0; round < 3; round++) {
      List<Match> matches =
          matches(peaks, calibration == null ? best.scale() : calibration.scale());
      if (matches.stream().map(match -> match.ion().mass()).distinct().count() < 2) {
        break;
      }
      calibration = Calibration.of(matches);
    }
    return Optional.ofNullable(calibration).map(found -> new Found(found, best.score() - rival));
  }

  private List<Scored> scales(List<Arrival> strong, @Nullable MassScale rough, Monitor monitor) {
    List<Scored> scales = new ArrayList<>();
    List<Arrival> paired = strong.subList(0, Math.min(strong.size(), PAIRED_PEAKS));
    double span =
        strong.stream().mapToDouble(Arrival::time).max().orElse(0)
            - strong.stream().mapToDouble(Arrival::time).min().orElse(0);
    double best = Double.NEGATIVE_INFINITY;
    for (Arrival early : paired) {
      for (Arrival late : paired.stream().filter(peak -> peak.time() > early.time()).toList()) {
        List<Ion> heavies = anchors(late, rough);
        for (Ion light : anchors(early, rough)) {
          monitor.checkCancelled();
          for (Ion heavy : heavies) {
            if (heavy.mass() > light.mass() + 0.5) {
              var scale = MassScale.through(early.time(), light.mass(), late.time(), heavy.mass());
              double score = score(strong, scale, span);
              best = Math.max(best, score);
              if (score > best - 30) {
                scales.add(new Scored(scale, score));
              }
            }
          }
        }
      }
    }
    return scales;
  }

  private List<Ion> anchors(Arrival peak, @Nullable MassScale rough) {
    if (rough != null) {
      return near(rough.mass(peak.time()), ROUGHNESS);
    }
    double highest = ions.stream().mapToDouble(Ion::weight).max().orElse(0);
    return ions.stream()
        .filter(ion -> ion.weight() >= ANCHOR_WEIGHT * highest)
        .limit(MAX_ANCHORS)
        .toList();
  }

  /** The log odds of the peaks under a scale, against their lying anywhere in a span of time. */
  private double score(List<Arrival> peaks, MassScale scale, double span) {
    double product = 1;
    for (Arrival peak : peaks) {
      double root = (peak.time() - scale.a()) / scale.b();
      double reach = MATCH_SIGMAS * peak.error() / scale.b();
      double odds = UNLISTED;
      for (int i = firstFrom(root - reach); i < roots.length && roots[i] <= root + reach; i++) {
        odds += odds(peak, ions.get(i), (root - roots[i]) * scale.b(), span);
      }
      product *= odds;
    }
    return Math.log(product);
  }

  /** Residuals follow Student's t with three degrees of freedom, since scales are never exact. */
  private double odds(Arrival peak, Ion ion, double residual, double span) {
    double z = residual / peak.error();
    double base = 3 + z * z;
    double density = 6 * Math.sqrt(3) / (Math.PI * base * base * peak.error());
    return (1 - UNLISTED) * ion.weight() / totalWeight * density * span;
  }

  private List<Match> matches(List<Arrival> peaks, MassScale scale) {
    List<Match> matches = new ArrayList<>();
    for (Arrival peak : peaks) {
      double tolerance =
          scale.mass(peak.time() + MATCH_SIGMAS * peak.error()) - scale.mass(peak.time());
      candidates(peak, scale, tolerance).stream()
          .findFirst()
          .ifPresent(candidate -> matches.add(new Match(peak, candidate.ion())));
    }
    return matches;
  }

  private List<Ion> near(double mass, double tolerance) {
    if (Double.isNaN(mass + tolerance)) {
      return List.of();
    }
    return ions.subList(
        firstFrom(Math.sqrt(Math.max(0, mass - tolerance))),
        firstFrom(Math.sqrt(mass + tolerance)));
  }

  private int firstFrom(double root) {
    int found = Arrays.binarySearch(roots, Math.nextDown(root));
    return found < 0 ? -found - 1 : found;
  }
}
