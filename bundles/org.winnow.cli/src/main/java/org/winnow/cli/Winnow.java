package org.winnow.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.winnow.core.BadInputException;
import org.winnow.io.BadFileException;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.family.Family;

/** Finds the command that the arguments name, runs it, and turns the outcome into an exit code. */
final class Winnow {
  private static final int SUCCESS = 0;
  private static final int BUG = 1;
  private static final int BAD_INPUT = 2;
  private static final int INTERRUPTED = 130;

  private final List<NodeCommand> nodeCommands;
  private final List<Command> tools;
  private final Terminal terminal;

  Winnow(List<Node> nodes, List<Family> families, Terminal terminal) {
    this.nodeCommands = nodes.stream().map(NodeCommand::new).toList();
    this.tools =
        List.of(new DemoCommand(nodeCommands, families), new ReferenceCommand(nodeCommands));
    this.terminal = terminal;
  }

  int run(String... arguments) {
    try {
      dispatch(List.of(arguments));
      return SUCCESS;
    } catch (BadInputException | BadFileException e) {
      terminal.fail(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (OutOfMemoryError e) {
      terminal.fail(
          "Java's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory are not enough. Give it more, as in WINNOW_OPTS=-Xmx8g, use fewer"
              + " --threads, or split the input.");
      return BAD_INPUT;
    } catch (CancellationException e) {
      return INTERRUPTED;
    } catch (RuntimeException | Error e) {
      terminal.reportBug(e);
      return BUG;
    }
  }

  private void dispatch(List<String> words) {
    if (words.isEmpty()) {
      throw new BadInputException("Name a command.\n\n" + HelpText.overview(nodeCommands, tools));
    }
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "--version" -> terminal.print(version());
      case "--help", "-h", "help" ->
          terminal.print(
              rest.isEmpty()
                  ? HelpText.overview(nodeCommands, tools)
                  : HelpText.of(find(rest.get(0))));
      default -> execute(find(words.get(0)), rest);
    }
  }

  private void execute(Command command, List<String> words) {
    Arguments arguments = Arguments.parse(command, words);
    if (arguments.wantsHelp()) {
      terminal.print(HelpText.of(command));
    } else if (arguments.wantsVersion()) {
      terminal.print(version());
    } else {
      command.run(arguments, terminal);
    }
  }

  private Command find(String name) {
    List<Command> all = new ArrayList<>(nodeCommands);
    all.addAll(tools);
    List<String> names = all.stream().map(Command::name).toList();
    if (!names.contains(name)) {
      throw BadInputException.of(
          "There is no command '%s'.%s See 'winnow --help'.", name, Spelling.hint(name, names));
    }
    return all.get(names.indexOf(name));
  }

  /** The version is in the jar's manifest, so classes run from a folder have none. */
  private static String version() {
    String version = Winnow.class.getPackage().getImplementationVersion();
    return "Winnow " + Objects.requireNonNullElse(version, "(development build)");
  }
}
