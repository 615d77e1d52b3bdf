package org.winnow.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** The program behind {@code tests/benchmark}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Map<String, Comparison<?>> comparisons = Comparisons.byName();
    List<String> names = List.of(arguments);
    if (!comparisons.keySet().containsAll(names)) {
      System.out.println("Usage: tests/benchmark [name...], with any of these names:");
      comparisons.forEach((name, c) -> System.out.printf("  %-20s %s%n", name, c.card().work()));
      System.exit(names.equals(List.of("--list")) || names.equals(List.of("--help")) ? 0 : 2);
    }
    if (!names.isEmpty()) {
      comparisons.keySet().retainAll(names);
    }
    String platform = Platform.describe();
    System.out.println(Report.HEADER);
    boolean allPassed = true;
    for (Map.Entry<String, Comparison<?>> entry : comparisons.entrySet()) {
      allPassed &= compare(entry.getKey(), entry.getValue());
    }
    System.out.println();
    System.out.println(platform);
    System.exit(allPassed ? 0 : 1);
  }

  private static boolean compare(String name, Comparison<?> comparison)
      throws IOException, InterruptedException {
    Exchange scratch = new Exchange(Files.createTempDirectory("winnow-" + name));
    try {
      printRows(name, comparison, scratch);
    } catch (RunnerException | RuntimeException e) {
      System.err.printf(
          "%s failed: %s%nIts files and jmh.log are in %s%n", name, e, scratch.folder());
      return false;
    }
    try (Stream<Path> files = Files.walk(scratch.folder())) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    return true;
  }

  private static void printRows(String name, Comparison<?> comparison, Exchange scratch)
      throws IOException, InterruptedException, RunnerException {
    Card card = comparison.card();
    Match.Result tenth =
        new Match(name, comparison, 0.1, Pace.BRIEF, scratch.child("tenth")).run(card);
    Pace pace = Pace.forCallsOf(10 * tenth.ours().cost().seconds());
    Match full = new Match(name, comparison, 1, pace, scratch.child("full"));
    System.out.println(Report.row(card, full.run(card), tenth));
    for (Card further : comparison.furtherCards()) {
      System.out.println(Report.row(further, full.run(further), null));
    }
  }
}
