package org.winnow.knime.driver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of a script: a verb and its arguments. Double quotes keep spaces in a word. */
record Command(String verb, List<String> arguments) {
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"]++|\"[^\"]*+\")++");

  /** An indented line continues the one above; a line that starts with # is a comment. */
  static List<Command> parse(String script) {
    List<Command> commands = new ArrayList<>();
    for (String line : script.replaceAll("(?m)^\\s*#.*$", "").split("\\R(?![ \\t])")) {
      List<String> words = new ArrayList<>();
      Matcher word = WORD.matcher(line);
      while (word.find()) {
        words.add(word.group().replace("\"", "").replaceAll("\\R\\s*", " "));
      }
      if (!words.isEmpty()) {
        commands.add(new Command(words.get(0), words.subList(1, words.size())));
      }
    }
    return commands;
  }

  String text(int index) {
    if (index >= arguments.size()) {
      throw new IllegalArgumentException(verb + " needs at least " + (index + 1) + " arguments");
    }
    return arguments.get(index);
  }

  int number(int index) {
    return Integer.parseInt(text(index));
  }

  Path path(int index) {
    return Path.of(text(index)).toAbsolutePath();
  }

  List<String> from(int index) {
    return arguments.subList(index, arguments.size());
  }
}
