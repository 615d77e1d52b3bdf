package org.winnow.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on a monitor's threads. No thread outlives the call. */
public final class Parallel {
  private record Failure(int task, Throwable cause) {}

  private final Monitor monitor;
  private final int count;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();

  private Parallel(Monitor monitor, int count, IntConsumer task) {
    this.monitor = monitor;
    this.count = count;
    this.task = task;
  }

  /** The results of tasks 0 to {@code count - 1}, in that order. */
  public static <T> List<T> map(Monitor monitor, int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(monitor, count, index -> results.set(index, task.apply(index)));
    List<T> ordered = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      ordered.add(results.get(index));
    }
    return ordered;
  }

  /**
   * Runs every task, reporting the share finished. If several fail, the lowest-numbered failure is
   * thrown, so that the message does not depend on the number of threads.
   */
  public static void forEach(Monitor monitor, int count, IntConsumer task) {
    new Parallel(monitor, count, task).run();
  }

  private void run() {
    List<Thread> workers = new ArrayList<>();
    for (int i = 1; i < Math.min(count, monitor.threads()); i++) {
      Thread worker = new Thread(this::work, "winnow-worker");
      worker.setDaemon(true);
      worker.start();
      workers.add(worker);
    }
    work();
    workers.forEach(Parallel::await);
    Failure first = failure.get();
    if (first != null) {
      if (first.cause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first.cause();
    }
  }

  private void work() {
    while (failure.get() == null) {
      int index = next.getAndIncrement();
      if (index >= count) {
        return;
      }
      try {
        monitor.checkCancelled();
        task.accept(index);
        monitor.progress((double) done.incrementAndGet() / count);
      } catch (RuntimeException | Error cause) {
        failure.updateAndGet(
            old -> old != null && old.task() < index ? old : new Failure(index, cause));
      }
    }
  }

  // A host that interrupts also cancels the monitor, and that is what ends the workers.
  private static void await(Thread worker) {
    boolean interrupted = false;
    while (worker.isAlive()) {
      try {
        worker.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
