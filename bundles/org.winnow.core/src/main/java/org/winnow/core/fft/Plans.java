package org.winnow.core.fft;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** Keeps the tables of each transform size while memory allows. */
final class Plans<T> {
  private final Map<Integer, SoftReference<T>> kept = new ConcurrentHashMap<>();
  private final IntFunction<T> planner;

  Plans(IntFunction<T> planner) {
    this.planner = planner;
  }

  T ofSize(int size) {
    SoftReference<T> reference = kept.get(size);
    T plan = reference == null ? null : reference.get();
    if (plan == null) {
      plan = planner.apply(size);
      kept.put(size, new SoftReference<>(plan));
    }
    return plan;
  }
}
