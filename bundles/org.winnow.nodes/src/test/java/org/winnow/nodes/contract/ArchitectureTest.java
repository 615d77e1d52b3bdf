package org.winnow.nodes.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the directions of dependency that docs/architecture.md describes. */
class ArchitectureTest {
  private record Use(String from, String to) {}

  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
  private static final Pattern TYPE =
      Pattern.compile("\\b((?:org|javax?)(?:\\.[a-z]\\w*)+)\\.[A-Z]");

  private static final Map<String, Set<String>> MAY_USE =
      Map.of(
          "core", Set.of("core"),
          "io", Set.of("io"),
          "nodes", Set.of("nodes", "core", "io"),
          "cli", Set.of("cli", "nodes", "core", "io"),
          "knime", Set.of("knime", "nodes", "core", "io"));

  private static final List<List<String>> METHODS =
      List.of(
          List.of("core.svd", "core.pulses", "nodes.denoise"),
          List.of("core.spikes", "core.interferogram", "nodes.despike"),
          List.of("core.peaks", "nodes.peaks"),
          List.of("core.events", "nodes.events"),
          List.of("core.particles", "io.particles", "nodes.particles"));

  private static final Set<Use> USES = new HashSet<>();

  @BeforeAll
  static void readTheSources() throws IOException {
    for (String module : MAY_USE.keySet()) {
      Path sources =
          Path.of(System.getProperty("winnow.root"), "bundles/org.winnow." + module, "src/main");
      try (Stream<Path> files = Files.walk(sources)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          String text = Files.readString(file);
          String from = PACKAGE.matcher(text).results().findFirst().orElseThrow().group(1);
          TYPE.matcher(text).results().forEach(type -> USES.add(new Use(from, type.group(1))));
        }
      }
    }
    assertThat(USES).contains(new Use("org.winnow.knime", "org.knime.core.node"));
  }

  @Test
  void modulesDependOneWay() {
    assertNone((from, to) -> isOurs(to) && !MAY_USE.get(module(from)).contains(module(to)));
  }

  @Test
  void onlyTheAdapterKnowsKnime() {
    assertNone((from, to) -> to.startsWith("org.knime.") && !isIn(from, "knime"));
  }

  @Test
  void aMethodIsKnownOnlyToItselfAndTheCatalog() {
    assertNone(
        (from, to) ->
            method(to) >= 0 && method(to) != method(from) && !from.equals("org.winnow.nodes"));
  }

  @Test
  void onlyPlotsAndDialogsNeedAScreenOrFonts() {
    assertNone(
        (from, to) ->
            to.matches("(java\\.awt|javax\\.swing|org\\.jfree).*")
                && !isIn(from, "nodes.plot")
                && !isIn(from, "knime.swing"));
  }

  @Test
  void packagesFormNoCycle() {
    assertNone((from, to) -> !from.equals(to) && isOurs(to) && reachable(to).contains(from));
  }

  @Test
  void thePageNamesThePackagesThatExist() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("winnow.root"), "docs/architecture.md"));
    assertThat(packages(page, "`((?:core|io|nodes)\\.[a-z]+)`"))
        .containsExactlyInAnyOrderElementsOf(
            packages(USES.toString(), "org\\.winnow\\.((?:core|io|nodes)\\.[a-z]+)"));
  }

  private static Set<String> packages(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(name -> name.group(1))
        .collect(Collectors.toSet());
  }

  private static void assertNone(BiPredicate<String, String> forbidden) {
    assertThat(USES.stream().filter(use -> forbidden.test(use.from(), use.to()))).isEmpty();
  }

  private static Set<String> reachable(String start) {
    Set<String> seen = new HashSet<>();
    var open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      String next = open.pop();
      USES.stream()
          .filter(use -> use.from().equals(next) && seen.add(use.to()))
          .forEach(use -> open.add(use.to()));
    }
    return seen;
  }

  private static int method(String name) {
    for (int index = 0; index < METHODS.size(); index++) {
      if (METHODS.get(index).stream().anyMatch(part -> isIn(name, part))) {
        return index;
      }
    }
    return -1;
  }

  private static boolean isIn(String name, String part) {
    return (name + ".").startsWith("org.winnow." + part + ".");
  }

  private static boolean isOurs(String name) {
    return name.startsWith("org.winnow.");
  }

  private static String module(String name) {
    return name.split("\\.")[2];
  }
}
