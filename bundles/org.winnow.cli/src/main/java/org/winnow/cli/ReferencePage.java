package org.winnow.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Setting;

/** The Markdown of docs/nodes.md. */
final class ReferencePage {
  private final StringBuilder page = new StringBuilder();

  private ReferencePage() {}

  static String of(List<NodeCommand> unsorted) {
    List<NodeCommand> commands =
        unsorted.stream().sorted(Comparator.comparing(c -> c.node().category())).toList();
    ReferencePage reference = new ReferencePage();
    reference.contents(commands);
    @Nullable Category chapter = null;
    for (NodeCommand command : commands) {
      if (command.node().category() != chapter) {
        chapter = command.node().category();
        reference.block("## " + chapter.title());
      }
      reference.node(command);
    }
    return reference.page.toString().stripLeading();
  }

  private void contents(List<NodeCommand> commands) {
    block("# Node reference");
    block("<!-- Generated from the declarations by `./winnow reference`. Do not edit. -->");
    block(
        "A setting has a label in KNIME's dialog and a flag on the [command line](command-line.md)."
            + " The flag without\nits dashes is the key that a flow variable controls. Every node"
            + " also has a plot, on its last port and in\nits view.");
    header("Node", "Command", "Purpose");
    for (NodeCommand command : commands) {
      String name = command.node().name();
      String anchor = name.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
      row(
          "[" + escape(name) + "](#" + anchor + ")",
          code(command.name()),
          escape(command.summary()));
    }
  }

  private void node(NodeCommand command) {
    Node node = command.node();
    block("### " + escape(node.name()));
    block(escape(node.summary()));
    block("```\n" + HelpText.usage(command) + "\n```");
    node.description().forEach(paragraph -> block(escape(paragraph)));
    if (!node.inputs().isEmpty()) {
      header("Input", "Content");
      for (Input input : node.inputs()) {
        String note =
            input.optional() ? " (optional, " + code(command.option(input).flag()) + ")" : "";
        row(code(input.name()) + note, escape(input.help()));
      }
    }
    if (!node.settings().isEmpty()) {
      header("Setting", "Flag", "Default", "Meaning");
      node.settings().forEach(this::setting);
    }
    node.outputs().forEach(this::output);
  }

  private void setting(Setting<?> setting) {
    row(
        escape(setting.label()),
        setting.isArgument()
            ? code(SettingOptions.placeholder(setting)) + " (key " + code(setting.key()) + ")"
            : code(SettingOptions.of(setting).synopsis()),
        escape(SettingOptions.initial(setting)),
        escape(SettingOptions.meaning(setting)));
  }

  private void output(Output<?> output) {
    String passed =
        output.source().map(in -> " The columns of " + code(in.name()) + " come first.").orElse("");
    block("**Output " + code(output.name()) + ".** " + escape(output.help()) + passed);
    if (!output.fields().isEmpty()) {
      header("Column", "Holds", "Meaning");
      for (Field<?> field : output.fields()) {
        row(code(field.name()), field.column().type().description(), escape(field.help()));
      }
    }
  }

  private void block(String text) {
    page.append('\n').append(text).append('\n');
  }

  private void header(String... titles) {
    page.append('\n');
    row(titles);
    page.append("|---".repeat(titles.length)).append("|\n");
  }

  private void row(String... cells) {
    page.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String code(String text) {
    return "`" + text + "`";
  }

  /** An underscore inside a word is not emphasis, and stays readable. */
  private static String escape(String text) {
    return text.strip()
        .replaceAll("\\s+", " ")
        .replaceAll("[\\\\`*|<\\[~$]|(?<![\\p{L}\\d])_", "\\\\$0");
  }
}
