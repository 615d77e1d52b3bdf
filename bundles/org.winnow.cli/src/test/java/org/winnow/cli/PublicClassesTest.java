package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs depend on the public classes, so none of their signatures may vanish or change. */
class PublicClassesTest {
  private static final Path ROOT = Path.of(System.getProperty("winnow.root"));
  private static final Path RECORD = ROOT.resolve("releng/compatibility/classes.txt");
  private static final String INDENT = " ";

  @Test
  void noPromisedSignatureIsGone() throws IOException, ClassNotFoundException {
    Map<String, Set<String>> promised = readRecord();
    Map<String, Set<String>> present = new TreeMap<>();
    for (String module : List.of("core", "io", "nodes", "cli")) {
      for (String name : classNames(module)) {
        describe(Class.forName(name, false, getClass().getClassLoader()), present);
      }
    }
    if (Boolean.getBoolean("winnow.record")) {
      present.forEach(
          (type, lines) -> promised.computeIfAbsent(type, key -> new TreeSet<>()).addAll(lines));
      writeRecord(promised);
    }
    List<String> gone = new ArrayList<>();
    promised.forEach(
        (type, lines) -> {
          if (present.containsKey(type)) {
            lines.stream()
                .filter(line -> !present.get(type).contains(line))
                .forEach(line -> gone.add(type + ": " + line));
          } else {
            gone.add(type);
          }
        });
    assertThat(promised).isNotEmpty();
    assertThat(gone).as("lines of %s that no longer hold", RECORD).isEmpty();
  }

  private static List<String> classNames(String module) throws IOException {
    Path sources = ROOT.resolve("bundles/org.winnow." + module + "/src/main/java");
    try (Stream<Path> files = Files.walk(sources)) {
      return files
          .map(file -> sources.relativize(file).toString())
          .filter(name -> name.endsWith(".java") && !name.endsWith("package-info.java"))
          .map(name -> name.replace(".java", "").replaceAll("[/\\\\]", "."))
          .toList();
    }
  }

  private static void describe(Class<?> type, Map<String, Set<String>> described) {
    if (Signatures.isPublic(type)) {
      described.put(type.getName().replace("org.winnow.", ""), Signatures.of(type));
      Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, described));
    }
  }

  /** Each class has a line, and its signatures are indented below it. */
  private static Map<String, Set<String>> readRecord() throws IOException {
    Map<String, Set<String>> record = new TreeMap<>();
    Set<String> current = Set.of();
    for (String line : Files.readAllLines(RECORD)) {
      if (line.startsWith(INDENT)) {
        current.add(line.strip());
      } else {
        current = record.computeIfAbsent(line, key -> new TreeSet<>());
      }
    }
    return record;
  }

  private static void writeRecord(Map<String, Set<String>> record) throws IOException {
    List<String> text = new ArrayList<>();
    record.forEach(
        (type, lines) -> {
          text.add(type);
          lines.forEach(line -> text.add(INDENT + line));
        });
    Files.write(RECORD, text);
  }
}
