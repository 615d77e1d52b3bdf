package org.winnow.benchmarks;

import org.winnow.core.stats.Robust;

/** What one call took. Either side leaves its measurements beside its answer. */
record Cost(double seconds, double cpuSeconds, double peakBytes) {
  static final String PREFIX = "cost_";
  static final String SECONDS = PREFIX + "seconds";
  static final String CPU_SECONDS = PREFIX + "cpu_seconds";
  static final String PEAK_BYTES = PREFIX + "peak_bytes";

  static Cost of(Exchange answer) {
    return new Cost(
        Robust.median(answer.array(SECONDS)),
        Robust.median(answer.array(CPU_SECONDS)),
        answer.number(PEAK_BYTES));
  }
}
