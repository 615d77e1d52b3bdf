package org.winnow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.winnow.nodes.api.Settings;
import org.winnow.nodes.family.DemoRun;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.Family;
import org.winnow.nodes.local.Results;

/** Runs every family's demonstration, each step into a folder of its own. */
record DemoCommand(List<NodeCommand> commands, List<Family> families) implements Command {
  private static final String PAGE = "index.html";
  private static final String DEFAULT_FOLDER = "winnow-demo";
  private static final Option OUT =
      Option.value("out", "DIR", "The folder for the results. Default: " + DEFAULT_FOLDER + ".");

  @Override
  public String name() {
    return "demo";
  }

  @Override
  public String summary() {
    return "Runs every analysis on simulated data, and shows the results on one web page.";
  }

  @Override
  public List<Group> groups() {
    return List.of(new Group("Options", List.of(OUT)));
  }

  @Override
  public List<HelpText.Entry> outputs() {
    return List.of(
        new HelpText.Entry(PAGE, "Each step's command, plot and first rows."),
        new HelpText.Entry("STEP/", "Each step's tables and plot."));
  }

  @Override
  public void run(Arguments arguments, Terminal terminal) {
    Path out = Arguments.path(arguments.value(OUT).orElse(DEFAULT_FOLDER));
    DemoRun run = new DemoRun(name -> command(name).node(), out);
    DemoPage page = new DemoPage();
    try (OutputFolder folder = new OutputFolder(out)) {
      folder.check(List.of(PAGE), List.of());
      for (Family family : families.stream().filter(f -> !f.demo().isEmpty()).toList()) {
        terminal.print(family.title());
        page.chapter(family.title());
        for (DemoStep step : family.demo()) {
          String node = command(step.command()).node().name();
          terminal.print("  " + step.name() + " (" + node + ")");
          Results results = run.run(step);
          try (OutputFolder stepFolder = new OutputFolder(out.resolve(step.name()))) {
            ResultFiles.write(results, true, stepFolder, terminal);
          }
          page.step(step, node, commandLine(step), results);
        }
      }
      folder.write(PAGE, stream -> stream.write(page.html().getBytes(UTF_8)));
      folder.commit();
    }
    terminal.print("Open " + out.resolve(PAGE).toAbsolutePath().normalize() + " in a browser.");
  }

  /** What repeats the step from within the demo's folder. */
  private String commandLine(DemoStep step) {
    Map<String, String> files = new HashMap<>(step.inputs());
    files.replaceAll((port, source) -> ResultFiles.table(source));
    List<String> words = new ArrayList<>(List.of("winnow", step.command()));
    words.addAll(command(step.command()).words(files, new Settings(step.settings())));
    words.addAll(List.of(OUT.flag(), step.name()));
    return words.stream().map(DemoCommand::quote).collect(Collectors.joining(" "));
  }

  private NodeCommand command(String name) {
    return commands.stream().filter(c -> c.name().equals(name)).findFirst().orElseThrow();
  }

  private static String quote(String word) {
    return word.matches("[\\w./,:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
