package org.winnow.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The driver script that builds a template, from src/templates. */
final class TemplateScript {
  private static final Path SOURCES = Installation.MODULE.resolve("src/templates");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
  private static final Pattern WRITER = Pattern.compile("(?m)^use (?:csv|png) (\\S+)");

  private TemplateScript() {}

  /** $FILES stands for the files that the template writes, and $BLANKS for as many empty texts. */
  static String of(String template) throws IOException {
    String script = Files.readString(SOURCES.resolve(template + ".txt"));
    List<String> files = WRITER.matcher(script).results().map(match -> match.group(1)).toList();
    return expand(script)
        .replace("$FILES", String.join(",", files))
        .replace("$BLANKS", ",".repeat(files.size() - 1));
  }

  /** A line "use PART A B" stands for parts/PART.txt, with A for $1 and B for $2. */
  private static String expand(String script) throws IOException {
    StringBuilder expanded = new StringBuilder();
    for (String line : script.lines().toList()) {
      if (line.startsWith("use ")) {
        List<String> words =
            WORD.matcher(line).results().map(word -> word.group().replace("\"", "")).toList();
        String part = Files.readString(SOURCES.resolve("parts/" + words.get(1) + ".txt"));
        for (int i = 2; i < words.size(); i++) {
          part = part.replace("$" + (i - 1), words.get(i));
        }
        expanded.append(expand(part));
      } else {
        expanded.append(line).append('\n');
      }
    }
    return expanded.toString();
  }
}
