package org.winnow.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.winnow.core.BadInputException;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;

/**
 * A node as a command. Its arguments are the required ports, the settings declared as arguments,
 * then the optional ports, which have flags as well.
 */
record NodeCommand(Node node) implements Command {

  @Override
  public String name() {
    return node.command();
  }

  @Override
  public String summary() {
    return node.summary();
  }

  @Override
  public List<String> description() {
    return node.description();
  }

  @Override
  public List<Operand> operands() {
    List<Operand> operands = new ArrayList<>();
    ports(false).forEach(port -> operands.add(operand(port)));
    for (Setting<?> setting : argumentSettings()) {
      String name = SettingOptions.placeholder(setting);
      operands.add(new Operand(name, true, SettingOptions.meaning(setting)));
    }
    ports(true).forEach(port -> operands.add(operand(port)));
    return operands;
  }

  @Override
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    groups.add(new Group("Optional inputs", ports(true).stream().map(this::option).toList()));
    for (Node.Section section : node.sections()) {
      List<Option> options =
          section.settings().stream().filter(s -> !s.isArgument()).map(SettingOptions::of).toList();
      groups.add(new Group(section.title(), options));
    }
    String each = node.inputs().size() > 1 ? "; PORT=VALUE sets one input" : "";
    groups.add(
        new Group(
            "Reading files, if a message asks for it" + each, new InputFiles(node).options()));
    groups.add(
        new Group(
            "Running", List.of(CommonOptions.OUT, CommonOptions.NO_PLOT, CommonOptions.THREADS)));
    return groups;
  }

  @Override
  public List<HelpText.Entry> outputs() {
    return ResultFiles.describe(node);
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) {
    Settings settings = settings(arguments);
    node.validate(settings);
    LocalRun call = LocalRun.of(node).monitor(CommonOptions.monitor(arguments, terminal));
    settings.texts().forEach(call::set);
    boolean plot = !arguments.has(CommonOptions.NO_PLOT);
    if (!plot) {
      call.withoutPlot();
    }
    Map<Input, Path> files = inputFiles(arguments);
    InputFiles inputs = new InputFiles(node);
    Path out = Arguments.path(arguments.value(CommonOptions.OUT).orElseThrow());
    try (OutputFolder folder = new OutputFolder(out)) {
      folder.check(ResultFiles.names(node, plot), inputs.sources(files, settings, arguments));
      inputs.connect(call, files, arguments, terminal);
      Results results = call.run();
      results.warnings().forEach(terminal::warn);
      ResultFiles.write(results, plot, folder, terminal);
      results
          .tables()
          .forEach(
              (port, table) ->
                  terminal.print(
                      out.resolve(ResultFiles.table(port)) + "  " + ResultFiles.size(table)));
      if (plot) {
        terminal.print(out.resolve(ResultFiles.PLOT).toString());
      }
    }
  }

  /** The arguments that run the node on these files, by port, with these settings. */
  List<String> words(Map<String, String> files, Settings settings) {
    List<String> words = new ArrayList<>();
    ports(false).forEach(port -> words.add(files.getOrDefault(port.name(), "")));
    argumentSettings().forEach(setting -> words.add(settings.text(setting)));
    for (Input port : ports(true)) {
      Optional.ofNullable(files.get(port.name()))
          .ifPresent(file -> words.addAll(List.of(option(port).flag(), file)));
    }
    for (Setting<?> setting : node.settings()) {
      if (!setting.isArgument() && settings.texts().containsKey(setting.key())) {
        Option option = SettingOptions.of(setting);
        if (settings.get(setting) instanceof Boolean on) {
          words.add(on ? option.flag() : option.negatedFlag());
        } else {
          words.addAll(List.of(option.flag(), settings.text(setting)));
        }
      }
    }
    return words;
  }

  /** The flag of an optional port: its name, plus "-file" if a setting has that name too. */
  Option option(Input port) {
    boolean taken = node.settings().stream().anyMatch(s -> s.key().equals(port.name()));
    String key = port.name() + (taken ? "-file" : "");
    return Option.value(key, "FILE", "Another way to give " + operand(port).name() + ".");
  }

  private Settings settings(Arguments arguments) {
    Settings settings = Settings.DEFAULTS;
    int operand = ports(false).size();
    for (Setting<?> setting : node.settings()) {
      List<String> values =
          setting.isArgument()
              ? arguments.operand(operand++).stream().toList()
              : arguments.values(SettingOptions.of(setting));
      if (!values.isEmpty()) {
        settings = settings.with(setting.key(), String.join(",", values));
      }
    }
    return settings;
  }

  private Map<Input, Path> inputFiles(Arguments arguments) {
    Map<Input, Path> files = new LinkedHashMap<>();
    for (int index = 0; index < node.inputs().size(); index++) {
      Input port = node.inputs().get(index);
      Optional<String> placed =
          arguments.operand(index + (port.optional() ? argumentSettings().size() : 0));
      Optional<String> flagged = port.optional() ? arguments.value(option(port)) : Optional.empty();
      if (placed.isPresent() && flagged.isPresent()) {
        throw BadInputException.of(
            "The '%s' input is given twice, as %s and with %s. Leave one out.",
            port.name(), placed.get(), option(port).flag());
      }
      placed.or(() -> flagged).ifPresent(text -> files.put(port, Arguments.path(text)));
    }
    return files;
  }

  private List<Input> ports(boolean optional) {
    return node.inputs().stream().filter(port -> port.optional() == optional).toList();
  }

  private List<Setting<?>> argumentSettings() {
    return node.settings().stream().filter(Setting::isArgument).toList();
  }

  private static Operand operand(Input port) {
    return new Operand(port.name().toUpperCase(Locale.ROOT), !port.optional(), port.help());
  }
}
