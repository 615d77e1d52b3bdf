package org.winnow.nodes.spectra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.io.Plural;
import org.winnow.nodes.api.Run;

/** Counts what went wrong across a batch, so that the user reads each kind of trouble once. */
final class BatchReport {
  private static final int KINDS_OF_WARNING = 20;

  private static final class Tally {
    private final String firstSpectrum;
    private final String message;
    private long count;

    Tally(RawSpectrum first, String message) {
      this.firstSpectrum = first.name();
      this.message = message;
    }
  }

  private final Map<String, Tally> warnings = new LinkedHashMap<>();
  private @Nullable Tally failures;
  private long spectra;
  private long leftOut;

  void finished(Analysed<?> spectrum, List<String> messages) {
    count(spectrum);
    for (String message : messages) {
      String kind = message.replaceAll("-?\\d[\\d.,]*([eE][-+]?\\d+)?", "#");
      if (warnings.containsKey(kind) || warnings.size() < KINDS_OF_WARNING) {
        warnings.computeIfAbsent(kind, unused -> new Tally(spectrum.raw(), message)).count++;
      }
    }
  }

  void failed(Analysed<?> spectrum) {
    count(spectrum);
    if (failures == null) {
      failures = new Tally(spectrum.raw(), spectrum.status());
    }
    failures.count++;
  }

  /** Warns; or fails if no spectrum gave a result, since then a setting is the likely cause. */
  void tell(Run run, boolean isBatch) {
    if (failures != null && failures.count == spectra) {
      throw new BadInputException(isBatch ? describe(failures) : failures.message);
    }
    if (failures != null) {
      run.warn("No result; see the summary's status. %s", describe(failures));
    }
    if (leftOut > 0) {
      run.warn(
          "Left out %s; results there are missing.",
          Plural.of(leftOut, "missing or infinite value"));
    }
    warnings.values().forEach(tally -> run.warn("%s", isBatch ? describe(tally) : tally.message));
  }

  private void count(Analysed<?> spectrum) {
    spectra++;
    leftOut += spectrum.leftOut();
  }

  private String describe(Tally tally) {
    String others = tally.count == 1 ? "" : " and " + (tally.count - 1) + " more of " + spectra;
    return "Spectrum '" + tally.firstSpectrum + "'" + others + ": " + tally.message;
  }
}
