package org.winnow.core;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** Carries cancellation and a thread budget into a computation, and progress out. Thread-safe. */
public final class Monitor {
  /** One thread, never cancelled, reporting to nobody. */
  public static final Monitor NONE = of(1, () -> false, fraction -> {});

  private final int threads;
  private final BooleanSupplier cancelled;
  private final DoubleConsumer listener;

  private Monitor(int threads, BooleanSupplier cancelled, DoubleConsumer listener) {
    this.threads = threads;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  /** Both callbacks may be called from any thread. */
  public static Monitor of(int threads, BooleanSupplier cancelled, DoubleConsumer listener) {
    return new Monitor(Math.max(1, threads), cancelled, listener);
  }

  /** How many threads the computation may keep busy. Results never depend on it. */
  public int threads() {
    return threads;
  }

  /** Throws {@link CancellationException} once cancelled. Call it several times a second. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Reports the fraction done, from 0 to 1, and checks for cancellation. */
  public void progress(double fraction) {
    checkCancelled();
    listener.accept(Math.max(0, Math.min(1, fraction)));
  }

  /** A monitor for one stage, whose 0 to 1 is this monitor's {@code from} to {@code to}. */
  public Monitor part(double from, double to) {
    return new Monitor(
        threads, cancelled, fraction -> listener.accept(from + fraction * (to - from)));
  }

  /** The same cancellation with no progress, for one of several tasks that run side by side. */
  public Monitor silent(int threadBudget) {
    return of(threadBudget, cancelled, fraction -> {});
  }
}
