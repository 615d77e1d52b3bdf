package org.winnow.cli;

import java.util.List;

/** What may follow {@code winnow} on the command line. */
interface Command {
  /** One argument without a flag. */
  record Operand(String name, boolean required, String help) {}

  /** A heading in the help, and the options below it. */
  record Group(String title, List<Option> options) {}

  String name();

  /** One sentence. */
  String summary();

  List<Group> groups();

  default List<Operand> operands() {
    return List.of();
  }

  /** Paragraphs for the help. */
  default List<String> description() {
    return List.of();
  }

  /** The files that the command writes, for the help. */
  default List<HelpText.Entry> outputs() {
    return List.of();
  }

  /** Throws {@link org.winnow.core.BadInputException} for anything that the user can mend. */
  void run(Arguments arguments, Terminal terminal);
}
