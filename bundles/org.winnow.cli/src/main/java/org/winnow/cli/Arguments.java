package org.winnow.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.winnow.core.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The words after a command's name, parsed. Values stay text: settings check their own. */
final class Arguments {
  private final ParseResult parsed;

  private Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  static Arguments parse(Command command, List<String> words) {
    CommandLine line = new CommandLine(specify(command));
    // A column may be called "@time" or "${x}".
    line.setExpandAtFiles(false).setInterpolateVariables(false).setTrimQuotes(false);
    try {
      return new Arguments(line.parseArgs(words.toArray(String[]::new)));
    } catch (ParameterException e) {
      throw BadInputException.of("%s See 'winnow %s --help'.", explain(e, command), command.name());
    }
  }

  static Path path(String text) {
    if (text.isEmpty()) {
      throw new BadInputException("A path is empty. Give a file or folder; '.' is this folder.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw BadInputException.of("'%s' is not a valid path: %s.", text, e.getReason());
    }
  }

  boolean wantsHelp() {
    return parsed.isUsageHelpRequested();
  }

  boolean wantsVersion() {
    return parsed.isVersionHelpRequested();
  }

  boolean has(Option option) {
    return parsed.hasMatchedOption(option.flag());
  }

  Optional<String> operand(int index) {
    return Optional.ofNullable(parsed.matchedPositional(index)).map(Arguments::firstValue);
  }

  Optional<String> value(Option option) {
    return values(option).stream().findFirst();
  }

  /** Empty if the option is absent. One that is on or off gives "true" or "false". */
  List<String> values(Option option) {
    OptionSpec given = parsed.matchedOption(option.flag());
    if (option.form() != Option.Form.ON_OR_OFF) {
      return given == null ? List.of() : given.originalStringValues();
    }
    if (parsed.hasMatchedOption(option.negatedFlag())) {
      if (given != null) {
        throw BadInputException.of(
            "%s contradicts %s. Leave one out.", option.negatedFlag(), option.flag());
      }
      return List.of("false");
    }
    return given == null ? List.of() : List.of(String.valueOf(given.<Boolean>getValue()));
  }

  private static String firstValue(ArgSpec given) {
    return given.originalStringValues().get(0);
  }

  private static CommandSpec specify(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.name());
    spec.addOption(OptionSpec.builder("--help", "-h").usageHelp(true).build());
    spec.addOption(OptionSpec.builder("--version").versionHelp(true).build());
    int index = 0;
    for (Command.Operand operand : command.operands()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(Integer.toString(index++))
              .arity(operand.required() ? "1" : "0..1")
              .required(operand.required())
              .paramLabel(operand.name())
              .type(String.class)
              .build());
    }
    command.groups().forEach(group -> group.options().forEach(option -> add(option, spec)));
    return spec;
  }

  private static void add(Option option, CommandSpec spec) {
    OptionSpec.Builder builder = OptionSpec.builder(option.flag()).paramLabel(option.placeholder());
    switch (option.form()) {
      case SWITCH -> builder.type(boolean.class).arity("0");
      case ON_OR_OFF -> {
        builder.type(boolean.class);
        spec.addOption(OptionSpec.builder(option.negatedFlag()).arity("0").build());
      }
      case VALUE -> builder.type(String.class).arity("1");
      case REQUIRED_VALUE -> builder.type(String.class).arity("1").required(true);
      case VALUES -> builder.type(String[].class).arity("1");
    }
    spec.addOption(builder.build());
  }

  private static String explain(ParameterException problem, Command command) {
    if (problem instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (!word.startsWith("-")) {
        return "'" + word + "' is one argument too many. Quote names that hold spaces.";
      }
      String flag = word.split("=")[0];
      List<String> flags =
          command.groups().stream().flatMap(g -> g.options().stream()).map(Option::flag).toList();
      return command.name() + " has no option " + flag + "." + Spelling.hint(flag, flags);
    }
    String message = String.valueOf(problem.getMessage());
    return (problem instanceof MissingParameterException ? message.replace('=', ' ') : message)
        + ".";
  }
}
