package org.winnow.cli;

import java.util.List;
import org.winnow.nodes.api.Category;

/** Lays out the text of {@code --help}. */
final class HelpText {
  /** A name and, beside it, what it means. */
  record Entry(String term, String meaning) {}

  private static final int WIDTH = 80;
  private static final int MEANING_COLUMN = 24;

  private final StringBuilder text = new StringBuilder();

  private HelpText() {}

  static String overview(List<NodeCommand> nodes, List<Command> tools) {
    HelpText help = new HelpText();
    help.paragraph("Usage: winnow COMMAND INPUT... [--setting value]... --out DIR");
    help.paragraph(
        "Winnow separates signal from noise in spectrometer data. Each command runs one node, and"
            + " writes its tables and plot to DIR.");
    for (Category category : Category.values()) {
      help.list(
          category.title(),
          nodes.stream()
              .filter(n -> n.node().category() == category)
              .map(HelpText::entry)
              .toList());
    }
    help.list("Tools", tools.stream().map(HelpText::entry).toList());
    help.paragraph(
        "'winnow COMMAND --help' explains a command, and 'winnow --version' gives the version."
            + " New here? Try 'winnow demo'.");
    return help.text.toString().stripTrailing();
  }

  static String of(Command command) {
    HelpText help = new HelpText();
    help.paragraph("Usage: " + usage(command));
    help.paragraph(command.summary());
    command.description().forEach(help::paragraph);
    help.list(
        "Arguments", command.operands().stream().map(o -> new Entry(o.name(), o.help())).toList());
    for (Command.Group group : command.groups()) {
      help.list(
          group.title(),
          group.options().stream().map(o -> new Entry(o.synopsis(), o.help())).toList());
    }
    help.list("Files written to DIR", command.outputs());
    return help.text.toString().stripTrailing();
  }

  static String usage(Command command) {
    StringBuilder usage = new StringBuilder("winnow ").append(command.name());
    for (Command.Operand operand : command.operands()) {
      usage.append(operand.required() ? " " + operand.name() : " [" + operand.name() + "]");
    }
    usage.append(" [OPTIONS]");
    command.groups().stream()
        .flatMap(group -> group.options().stream())
        .filter(option -> option.form() == Option.Form.REQUIRED_VALUE)
        .forEach(option -> usage.append(' ').append(option.synopsis()));
    return usage.toString();
  }

  private static Entry entry(Command command) {
    return new Entry(command.name(), command.summary());
  }

  private void paragraph(String words) {
    wrap(words, 0);
    text.append('\n');
  }

  private void list(String heading, List<Entry> entries) {
    if (entries.isEmpty()) {
      return;
    }
    text.append(heading).append(":\n");
    for (Entry entry : entries) {
      text.append("  ").append(entry.term());
      if (column() > MEANING_COLUMN - 2) {
        text.append('\n');
      }
      wrap(entry.meaning(), MEANING_COLUMN);
    }
    text.append('\n');
  }

  private void wrap(String words, int indent) {
    for (String word : words.strip().split("\\s+")) {
      if (column() > indent) {
        text.append(column() + 1 + word.length() > WIDTH ? '\n' : ' ');
      }
      text.append(" ".repeat(Math.max(0, indent - column()))).append(word);
    }
    text.append('\n');
  }

  private int column() {
    return text.length() - text.lastIndexOf("\n") - 1;
  }
}
