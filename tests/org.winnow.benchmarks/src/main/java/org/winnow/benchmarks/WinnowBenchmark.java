package org.winnow.benchmarks;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;
import org.winnow.core.Monitor;

/** Winnow's side of any comparison. JMH runs each in a fresh JVM. */
@State(Scope.Benchmark)
public class WinnowBenchmark {
  private static final double ROUND_CPU_SECONDS = 1.5;
  private static final double SETTLED_SHARE = 0.05;

  @Param("")
  public String name = "";

  @Param("")
  public String inputs = "";

  @Param("")
  public String answer = "";

  @Param("1")
  public int threads;

  @Param("false")
  public boolean bare;

  @Param("5")
  public double warmUpSeconds;

  private final List<Double> cpuSeconds = new ArrayList<>();
  private @Nullable Job<?> job;
  private double cpuAtStart;
  private long calls;

  private static final class Job<R> {
    private final Comparison<R> comparison;
    private final Supplier<R> call;
    private @Nullable R result;

    Job(Comparison<R> comparison, Exchange inputs, int threads) {
      this.comparison = comparison;
      call = comparison.prepare(inputs, Monitor.NONE.silent(threads));
    }

    R run() {
      // Let the last result go first, or two would have to fit the heap.
      result = null;
      R fresh = call.get();
      result = fresh;
      return fresh;
    }

    void write(Exchange answer) {
      comparison.writeAnswer(Objects.requireNonNull(result), answer);
    }
  }

  @Setup(Level.Trial)
  public void prepare() {
    Comparison<?> named = Objects.requireNonNull(Comparisons.byName().get(name));
    Comparison<?> comparison = bare ? named.bare() : named;
    Job<?> prepared = new Job<>(comparison, new Exchange(Path.of(inputs)), threads);
    job = prepared;
    warmUp(prepared);
  }

  /** JMH warms up for a fixed time, which may leave the compiler unfinished, or waste seconds. */
  private void warmUp(Job<?> prepared) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    double start = cpuSoFar();
    boolean settled = false;
    while (!settled && cpuSoFar() < start + warmUpSeconds) {
      long compiled = compiler.getTotalCompilationTime();
      double round = cpuSoFar();
      while (cpuSoFar() < round + ROUND_CPU_SECONDS) {
        prepared.run();
      }
      double compiling = (compiler.getTotalCompilationTime() - compiled) / 1000.0;
      settled = compiling < SETTLED_SHARE * (cpuSoFar() - round);
    }
  }

  @Setup(Level.Iteration)
  public void startClock() {
    calls = 0;
    cpuAtStart = cpuSoFar();
  }

  @Benchmark
  public Object run() {
    calls++;
    return Objects.requireNonNull(job).run();
  }

  @TearDown(Level.Iteration)
  public void stopClock(IterationParams iteration) {
    if (iteration.getType() == IterationType.MEASUREMENT) {
      cpuSeconds.add((cpuSoFar() - cpuAtStart) / calls);
    }
  }

  @TearDown(Level.Trial)
  public void report() throws IOException {
    Exchange out = new Exchange(Path.of(answer));
    out.put(Cost.PEAK_BYTES, Platform.peakBytes());
    out.put(Cost.CPU_SECONDS, cpuSeconds.stream().mapToDouble(Double::doubleValue).toArray());
    Objects.requireNonNull(job).write(out);
  }

  private static double cpuSoFar() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(duration -> duration.toNanos() / 1e9)
        .orElse(Double.NaN);
  }
}
