package org.winnow.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs a stream of tasks on a monitor's threads while the caller goes on reading. Results are
 * handed back in order, on the caller's thread, and only a bounded amount of work is under way.
 */
public final class Pipeline<T> implements AutoCloseable {
  private static final int MAX_QUEUED_TASKS = 256;

  private record Pending<T>(Future<T> result, long weight) {}

  private final Monitor monitor;
  private final long expected;
  private final long weightBudget;
  private final Consumer<T> consumer;
  private final Monitor taskMonitor;
  private final ExecutorService workers;
  private final Deque<Pending<T>> queue = new ArrayDeque<>();
  private volatile boolean closed;
  private long queuedWeight;
  private long done;

  /**
   * @param expected the number of tasks, or a negative number if it is not known
   * @param weightBudget more tasks than threads are queued only while their weights fit in this
   */
  public Pipeline(Monitor monitor, long expected, long weightBudget, Consumer<T> consumer) {
    this.monitor = monitor;
    this.expected = expected;
    this.weightBudget = weightBudget;
    this.consumer = consumer;
    int share = expected > 0 ? (int) (monitor.threads() / expected) : 1;
    taskMonitor = Monitor.of(share, this::isAbandoned, fraction -> {});
    workers = Executors.newFixedThreadPool(monitor.threads(), Pipeline::daemon);
  }

  /** May first hand earlier results to the consumer. A task's exception is thrown in its turn. */
  public void submit(long weight, Function<Monitor, T> task) {
    monitor.checkCancelled();
    if (expected == 1) {
      deliver(task.apply(monitor));
    } else if (monitor.threads() == 1) {
      deliver(task.apply(taskMonitor));
    } else {
      queue.add(new Pending<>(workers.submit(() -> task.apply(taskMonitor)), weight));
      queuedWeight += weight;
      while (queue.size() > monitor.threads()
          && (queuedWeight > weightBudget || queue.size() > MAX_QUEUED_TASKS)) {
        deliverNext();
      }
    }
  }

  /** Hands over all remaining results. */
  public void finish() {
    while (!queue.isEmpty()) {
      deliverNext();
    }
  }

  /** Abandons whatever has not finished. */
  @Override
  public void close() {
    closed = true;
    queue.forEach(pending -> pending.result().cancel(false));
    workers.shutdown();
  }

  private boolean isAbandoned() {
    monitor.checkCancelled();
    return closed;
  }

  private void deliverNext() {
    Pending<T> next = queue.remove();
    queuedWeight -= next.weight();
    try {
      deliver(next.result().get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private void deliver(T result) {
    consumer.accept(result);
    done++;
    monitor.progress(expected > 0 ? (double) done / expected : 0);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "winnow-worker");
    thread.setDaemon(true);
    return thread;
  }
}
