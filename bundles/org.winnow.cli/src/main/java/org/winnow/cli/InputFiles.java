package org.winnow.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.winnow.core.BadInputException;
import org.winnow.io.BadFileException;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.read.DataFile;
import org.winnow.io.read.DataFiles;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.read.ReadSettings;

/** Reads a command's input files, with the Spectrum Reader's settings as flags. */
record InputFiles(Node node) {
  /** None if the node has no input port. */
  List<Option> options() {
    return node.inputs().isEmpty()
        ? List.of()
        : ReadSettings.ALL.stream().map(this::option).toList();
  }

  /** Every file that the call would read, through its ports or its path settings. */
  List<Path> sources(Map<Input, Path> files, Settings settings, Arguments arguments) {
    List<Path> paths = new ArrayList<>(files.values());
    files.forEach(
        (port, path) -> paths.addAll(DataFiles.sources(path, readOptions(port, arguments))));
    for (Setting<?> setting : node.settings()) {
      String text = settings.text(setting).strip();
      Setting.Kind kind = setting.kind();
      if ((kind == Setting.Kind.FILE || kind == Setting.Kind.FILE_OR_FOLDER) && !text.isEmpty()) {
        paths.add(Arguments.path(text));
        paths.addAll(DataFiles.sources(Arguments.path(text), ReadOptions.AUTOMATIC));
      }
    }
    return paths;
  }

  /** Where two files set the same flow variable, the earlier port wins, as in KNIME. */
  void connect(LocalRun call, Map<Input, Path> files, Arguments arguments, Terminal terminal) {
    Map<String, Object> variables = new LinkedHashMap<>();
    files.forEach(
        (port, path) -> {
          boolean shared = files.size() > 1;
          DataFile file;
          try {
            file = DataFiles.read(path, readOptions(port, arguments), fraction -> {});
          } catch (BadFileException e) {
            throw new BadInputException(
                withOwnFlags(String.valueOf(e.getMessage()), port, shared), e);
          }
          file.warnings().forEach(warning -> terminal.warn(withOwnFlags(warning, port, shared)));
          call.input(port.name(), file.data()).origin(port.name(), path);
          file.variables().forEach(variables::putIfAbsent);
        });
    call.variables(variables);
  }

  /** Where the node has a setting or port of the same name, the flag begins with "input-". */
  private Option option(Setting<?> setting) {
    Option plain = SettingOptions.of(setting);
    boolean taken =
        Stream.concat(
                node.settings().stream().map(Setting::key), node.inputs().stream().map(Input::name))
            .anyMatch(setting.key()::equals);
    Option.Form form = node.inputs().size() > 1 ? Option.Form.VALUES : Option.Form.VALUE;
    return new Option(
        (taken ? "input-" : "") + plain.key(), form, plain.placeholder(), plain.help());
  }

  private ReadOptions readOptions(Input port, Arguments arguments) {
    return ReadSettings.options(
        setting ->
            setting.parse(
                valueFor(port, option(setting), arguments).orElse(setting.defaultText())));
  }

  /** A value applies to every input, unless it is given as PORT=VALUE. */
  private Optional<String> valueFor(Input port, Option option, Arguments arguments) {
    List<String> own = new ArrayList<>();
    List<String> forAll = new ArrayList<>();
    for (String value : arguments.values(option)) {
      String[] parts = value.split("=", 2);
      if (parts.length == 1
          || node.inputs().stream().noneMatch(each -> each.name().equalsIgnoreCase(parts[0]))) {
        forAll.add(value);
      } else if (port.name().equalsIgnoreCase(parts[0])) {
        own.add(parts[1]);
      }
    }
    if (own.size() > 1 || forAll.size() > 1) {
      throw BadInputException.of(
          "%s is given twice for the '%s' input. Give it once; the items of a list go between commas.",
          option.flag(), port.name());
    }
    return Stream.concat(own.stream(), forAll.stream()).findFirst();
  }

  private String withOwnFlags(String message, Input port, boolean shared) {
    String text = message;
    for (Setting<?> setting : ReadSettings.ALL) {
      String flag = option(setting).flag() + (shared ? " " + port.name() + "=..." : "");
      text = text.replace("(--" + setting.key() + ")", "(" + flag + ")");
    }
    return text;
  }
}
