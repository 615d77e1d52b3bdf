package org.winnow.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** One comparison at one size. Each entrant runs once, however many rows name it. */
final class Match {
  /** One side's result. */
  record Side(Cost cost, double accuracy, double yield) {}

  record Result(Side ours, Side peer) {}

  private final String name;
  private final Comparison<?> comparison;
  private final Pace pace;
  private final Exchange scratch;
  private final Exchange inputs;
  private final Map<Entrant, Exchange> answers = new HashMap<>();

  Match(String name, Comparison<?> comparison, double scale, Pace pace, Exchange scratch) {
    this.name = name;
    this.comparison = comparison;
    this.pace = pace;
    this.scratch = scratch;
    inputs = scratch.child("inputs");
    comparison.writeInputs(inputs, scale);
  }

  /** Measures both sides of a row, and checks that they agree. */
  Result run(Card card) throws IOException, InterruptedException, RunnerException {
    Exchange ours = answerOf(Entrant.winnow(card.threads()));
    Exchange peers = answerOf(card.rival());
    if (card.rival().equals(Entrant.BARE)) {
      Comparison.require(ours.holdsAnswerOf(peers), "the node and its mathematics differ");
    } else {
      comparison.checkAgreement(inputs, ours, peers);
    }
    return new Result(side(ours), side(peers));
  }

  private Side side(Exchange answer) {
    return new Side(
        Cost.of(answer), comparison.accuracy(inputs, answer), comparison.yieldOf(answer));
  }

  private Exchange answerOf(Entrant entrant)
      throws IOException, InterruptedException, RunnerException {
    Exchange answer = answers.get(entrant);
    if (answer == null) {
      answer = scratch.child(entrant.kind() + "-" + entrant.threads());
      if (entrant.equals(Entrant.SCRIPT)) {
        String seconds = Double.toString(pace.scriptSeconds());
        Python.run(name, inputs.folder().toString(), answer.folder().toString(), seconds);
      } else {
        runWinnow(entrant, answer);
      }
      answers.put(entrant, answer);
    }
    return answer;
  }

  private void runWinnow(Entrant entrant, Exchange answer) throws RunnerException {
    TimeValue iterationTime = TimeValue.milliseconds(pace.iterationMillis());
    Options options =
        new OptionsBuilder()
            .include(WinnowBenchmark.class.getName())
            .param("name", name)
            .param("bare", Boolean.toString(entrant.equals(Entrant.BARE)))
            .param("inputs", inputs.folder().toString())
            .param("answer", answer.folder().toString())
            .param("threads", Integer.toString(entrant.threads()))
            .param("warmUpSeconds", Double.toString(pace.warmUpSeconds() * comparison.patience()))
            .mode(Mode.AverageTime)
            .warmupIterations(pace.warmUps())
            .warmupTime(iterationTime)
            .measurementIterations(pace.iterations())
            .measurementTime(iterationTime)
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
}
