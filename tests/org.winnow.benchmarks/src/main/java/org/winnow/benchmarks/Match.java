package org.winnow.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs both sides of one comparison at one size, and checks that they agree. */
final class Match {
  /** One side's result. */
  record Side(Cost cost, double accuracy, double yield) {}

  record Result(Side ours, Side peer) {}

  private static final int ITERATIONS = 5;

  private final String name;
  private final Comparison<?> comparison;
  private final Exchange inputs;

  private Match(String name, Comparison<?> comparison, Exchange inputs) {
    this.name = name;
    this.comparison = comparison;
    this.inputs = inputs;
  }

  static Result run(String name, Comparison<?> comparison, double scale, Exchange scratch)
      throws IOException, InterruptedException, RunnerException {
    Match match = new Match(name, comparison, scratch.child("inputs"));
    Exchange ours = scratch.child("ours");
    Exchange peers = scratch.child("peers");
    comparison.writeInputs(match.inputs, scale);
    match.runWinnow(comparison.card().threads(), ours);
    if (comparison.card().threads() > 1) {
      match.runWinnow(1, peers);
    } else {
      match.runPython(peers);
    }
    comparison.checkAgreement(match.inputs, ours, peers);
    return new Result(match.side(ours), match.side(peers));
  }

  private Side side(Exchange answer) {
    return new Side(
        Cost.of(answer), comparison.accuracy(inputs, answer), comparison.yieldOf(answer));
  }

  private void runWinnow(int threads, Exchange answer) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(WinnowBenchmark.class.getName())
            .param("name", name)
            .param("inputs", inputs.folder().toString())
            .param("answer", answer.folder().toString())
            .param("threads", Integer.toString(threads))
            .mode(Mode.AverageTime)
            .warmupIterations(2)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(ITERATIONS)
            .measurementTime(TimeValue.seconds(1))
            .forks(1)
            .jvmArgs("-Xmx" + comparison.card().heapMegabytes() + "m", "-Djava.awt.headless=true")
            .shouldFailOnError(true)
            .output(answer.folder().resolve("jmh.log").toString())
            .build();
    RunResult result = new Runner(options).runSingle();
    answer.put(
        Cost.SECONDS,
        result.getAggregatedResult().getIterationResults().stream()
            .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
            .toArray());
  }

  private void runPython(Exchange answer) throws IOException, InterruptedException {
    Path script = Path.of(System.getProperty("winnow.peers"), name.replace('-', '_') + ".py");
    String python = Objects.requireNonNullElse(System.getenv("PYTHON"), "/usr/bin/python3");
    ProcessBuilder peer =
        new ProcessBuilder(
            python,
            "-B",
            script.toString(),
            inputs.folder().toString(),
            answer.folder().toString());
    peer.environment().put("OPENBLAS_NUM_THREADS", "1");
    peer.environment().put("OMP_NUM_THREADS", "1");
    if (peer.inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException(script + " failed. Are its Python packages installed?");
    }
  }
}
