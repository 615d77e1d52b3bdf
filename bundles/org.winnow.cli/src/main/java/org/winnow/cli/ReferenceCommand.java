package org.winnow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes the node reference. */
record ReferenceCommand(List<NodeCommand> commands) implements Command {
  private static final String FILE = "nodes.md";
  private static final Option OUT =
      Option.value(
          "out", "DIR", "The folder for " + FILE + ". Default: docs in a checkout, else this one.");

  @Override
  public String name() {
    return "reference";
  }

  @Override
  public String summary() {
    return "Writes every node's ports, settings and columns as one Markdown page.";
  }

  @Override
  public List<Group> groups() {
    return List.of(new Group("Options", List.of(OUT)));
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) {
    // The launcher of a checkout sets the variable.
    Optional<String> docs = Optional.ofNullable(System.getenv("WINNOW_DOCS"));
    Path out = Arguments.path(arguments.value(OUT).or(() -> docs).orElse("."));
    try (OutputFolder folder = new OutputFolder(out)) {
      folder.check(List.of(FILE), List.of());
      folder.write(FILE, stream -> stream.write(ReferencePage.of(commands).getBytes(UTF_8)));
      folder.commit();
    }
    terminal.print(out.resolve(FILE).toString());
  }
}
