package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;

/** A folder under target/knime in which KNIME and the command line run. It is kept, to look at. */
final class Bench {
  private static final String DRIVER = "org.winnow.knime.driver.application";
  private static final String BATCH = "org.knime.product.KNIME_BATCH_APPLICATION";
  private static final Path LAUNCHER =
      Installation.ROOT.resolve("bundles/org.winnow.cli/target/winnow-cli/winnow/bin/winnow");
  private static final int PATIENCE_MINUTES = 5;

  /** How a process ended, and all that it printed. */
  record Exit(int code, String log) {}

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private int launches;

  Bench(String name) throws IOException {
    folder = Folders.fresh(Installation.MODULE.resolve("target/knime").resolve(name));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Csv csv(String name) throws IOException {
    return Csv.read(file(name));
  }

  /** Runs a driver script with no display, and returns its report. $HERE is this folder. */
  Properties drive(String script) throws Exception {
    return drive(script, null);
  }

  /** Runs a driver script that opens windows. */
  Properties driveOnScreen(String script) throws Exception {
    try (Screen screen = Screen.open()) {
      return drive(script, screen.display());
    }
  }

  /** Leaves what is started from now on without fonts, on Linux. */
  void removeFonts() throws IOException {
    Path none = Files.writeString(file("fonts.conf"), "<fontconfig/>");
    environment.put("FONTCONFIG_FILE", none.toString());
    // Java remembers the fonts that it has seen in the user's home.
    environment.put("JAVA_TOOL_OPTIONS", "-Duser.home=\"" + folder + "\"");
  }

  /** Resets a workflow, a folder or a .knwf, and runs it in the batch executor with no display. */
  Exit batch(Path workflow, List<String> options) throws Exception {
    List<String> command = Installation.get().command(BATCH, file("workspace"));
    command.addAll(List.of("-reset", "-nosave", "-failonloaderror"));
    command.add((Files.isDirectory(workflow) ? "-workflowDir=" : "-workflowFile=") + workflow);
    command.addAll(options);
    return run(command, null);
  }

  /** Runs the packaged command line, as {@code ./winnow} does. It must succeed. */
  void winnow(String arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", LAUNCHER.toString()));
    command.addAll(List.of(arguments.split(" ")));
    Exit exit = run(command, null);
    assertThat(exit.code()).as(exit.log()).isZero();
  }

  private Properties drive(String script, String display) throws Exception {
    Files.writeString(file("script.txt"), script.replace("$HERE", folder.toString()));
    List<String> command = Installation.get().command(DRIVER, file("workspace"));
    command.add(1, "-Djava.awt.headless=" + (display == null));
    Exit exit = run(command, display);
    assertThat(exit.code()).as(exit.log()).isZero();
    assertThat(exit.log()).doesNotContain("CODING PROBLEM", "Exception in thread");
    Properties report = new Properties();
    try (Reader in = Files.newBufferedReader(file("report.properties"))) {
      report.load(in);
    }
    return report;
  }

  private Exit run(List<String> command, String display) throws Exception {
    Path log = file("launch-" + ++launches + ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    builder.environment().compute("DISPLAY", (name, inherited) -> display);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      assertThat(ended).as("The process ended; see " + log).isTrue();
      return new Exit(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }
}
