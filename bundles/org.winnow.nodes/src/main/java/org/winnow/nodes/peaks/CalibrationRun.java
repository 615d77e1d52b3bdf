package org.winnow.nodes.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.Parallel;
import org.winnow.core.peaks.mass.Arrival;
import org.winnow.core.peaks.mass.Calibration;
import org.winnow.core.peaks.mass.Calibration.Match;
import org.winnow.core.peaks.mass.Identifier;
import org.winnow.core.peaks.mass.Identifier.Candidate;
import org.winnow.core.peaks.mass.Identifier.Found;
import org.winnow.core.peaks.mass.Ion;
import org.winnow.core.peaks.mass.MassScale;
import org.winnow.io.Plural;
import org.winnow.io.table.Cells;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.peaks.PeakRows.Group;
import org.winnow.nodes.plot.Page;

/** One execution of the Mass Calibrator. */
final class CalibrationRun {
  private static final int PLOTTED_GROUPS = 12;

  /** A scale is doubtful unless its log odds against the next best reach this. */
  private static final double SURE_MARGIN = 7;

  private final Run run;
  private final PeakRows peaks;
  private final Identifier identifier;
  private final List<Ion> references;

  /** NaN where a reference has none. */
  private final double[] referencePositions;

  CalibrationRun(Run run) {
    this.run = run;
    peaks = new PeakRows(run);
    List<Ion> own = ions(CalibrateMassNode.IONS);
    identifier = new Identifier(own.isEmpty() ? Ion.builtIn(run.get(ScaleSettings.POLARITY)) : own);
    references = ions(CalibrateMassNode.REFERENCES);
    referencePositions =
        references.isEmpty()
            ? new double[0]
            : new IonRows(run, CalibrateMassNode.REFERENCES)
                .numbers("position", "time", "tof")
                .numbers();
  }

  void execute() {
    List<Group> groups = peaks.groups();
    List<CalibratedGroup> results =
        Parallel.map(
            run.monitor().part(0, 0.9), groups.size(), g -> calibrateOrMark(groups.get(g)));
    report(results);
    CalibratedPeak[] byRow = new CalibratedPeak[peaks.size()];
    Arrays.fill(byRow, CalibratedPeak.MISSING);
    List<Page> pages = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      CalibratedGroup result = results.get(g);
      for (int i = 0; i < result.peaks().size(); i++) {
        byRow[group.rows().get(i)] = result.peaks().get(i);
        result
            .peaks()
            .get(i)
            .ranked()
            .forEach(r -> run.writer(CalibrateMassNode.RANKED).add(group.key(), r));
      }
      run.writer(CalibrateMassNode.SUMMARY).add(group.key(), result);
      if (run.wantsPlot() && g < PLOTTED_GROUPS) {
        pages.add(result.page().titled(groups.size() > 1 ? "spectrum " + group.key().get(0) : ""));
      }
    }
    Arrays.stream(byRow).forEach(run.writer(CalibrateMassNode.PEAKS)::add);
    run.plotPages(pages);
  }

  private List<Ion> ions(Input input) {
    if (!run.isConnected(input)) {
      return List.of();
    }
    IonRows rows = new IonRows(run, input);
    Cells weights = rows.numbers("weight");
    List<Ion> ions = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      double weight = weights.isMissing(row) ? 1 : weights.number(row);
      if (!(weight > 0 && Double.isFinite(weight))) {
        throw rows.problem(row, "has a weight that is not positive. Correct it, or remove the row");
      }
      ions.add(rows.ion(row, weight));
    }
    return ions;
  }

  private CalibratedGroup calibrateOrMark(Group group) {
    try {
      return calibrate(group);
    } catch (BadInputException e) {
      return new CalibratedGroup(null, List.of(), "", false, String.valueOf(e.getMessage()));
    }
  }

  private CalibratedGroup calibrate(Group group) {
    List<Arrival> arrivals = group.rows().stream().map(peaks::arrival).toList();
    List<Match> given =
        IntStream.range(0, references.size())
            .filter(r -> Double.isFinite(referencePositions[r]))
            .mapToObj(
                r -> new Match(peaks.arrivalNear(group, referencePositions[r]), references.get(r)))
            .toList();
    if (!given.isEmpty()) {
      return identify(arrivals, Calibration.of(given), "references", false);
    }
    Optional<MassScale> rough = ScaleSettings.scale(run).or(() -> peaks.roughScale(group));
    Found found =
        (references.isEmpty() ? identifier : new Identifier(references))
            .calibrate(arrivals, rough.orElse(null), run.monitor())
            .orElseThrow(
                () ->
                    BadInputException.of(
                        "Fewer than two peaks could be identified. Give reference lines with their"
                            + " positions, or a better rough scale in %s and %s.",
                        ScaleSettings.A.mention(), ScaleSettings.B.mention()));
    String source =
        !references.isEmpty() ? "references" : rough.isPresent() ? "rough scale" : "search";
    return identify(arrivals, found.calibration(), source, found.margin() < SURE_MARGIN);
  }

  private CalibratedGroup identify(
      List<Arrival> arrivals, Calibration calibration, String source, boolean doubtful) {
    Set<Arrival> used = calibration.used().stream().map(Match::arrival).collect(Collectors.toSet());
    double tolerance = run.get(CalibrateMassNode.TOLERANCE);
    int most = run.get(CalibrateMassNode.CANDIDATES);
    Identifier informed = identifier.given(arrivals, calibration.scale());
    List<CalibratedPeak> calibrated = new ArrayList<>();
    for (Arrival arrival : arrivals) {
      List<Candidate> candidates =
          informed.candidates(arrival, calibration.scale(), tolerance).stream()
              .limit(most)
              .toList();
      calibrated.add(
          new CalibratedPeak(arrival, calibration.scale(), candidates, used.contains(arrival)));
    }
    return new CalibratedGroup(calibration, calibrated, source, doubtful, "ok");
  }

  private void report(List<CalibratedGroup> results) {
    List<CalibratedGroup> failed = results.stream().filter(r -> r.calibration() == null).toList();
    if (!failed.isEmpty() && failed.size() == results.size()) {
      throw new BadInputException(failed.get(0).status());
    }
    if (!failed.isEmpty()) {
      run.warn(
          "No result for %d of %d spectra; see the summary's status. %s",
          failed.size(), results.size(), failed.get(0).status());
    }
    if (peaks.missing() > 0) {
      run.warn(
          "Left out %s; results there are missing.",
          Plural.of(peaks.missing(), "missing or infinite position"));
    }
    if (results.stream().anyMatch(CalibratedGroup::doubtful)) {
      run.warn(
          "Another mass scale suits the peaks nearly as well. Give a rough scale, or reference lines with positions.");
    }
    int rejected =
        results.stream()
            .filter(r -> r.source().equals("references"))
            .mapToInt(CalibratedGroup::rejected)
            .sum();
    if (rejected > 0) {
      run.warn(
          "%s disagreed with the others and went unused.", Plural.of(rejected, "reference line"));
    }
    for (CalibratedGroup result : results) {
      Calibration calibration = result.calibration();
      if (calibration != null) {
        ScaleSettings.publish(run, calibration.scale());
        return;
      }
    }
  }
}
