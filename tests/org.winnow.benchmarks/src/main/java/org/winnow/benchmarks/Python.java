package org.winnow.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Runs the scripts in {@code peers}, on one thread. */
final class Python {
  private Python() {}

  /** Returns what the script printed. */
  static String run(String name, String... arguments) throws IOException, InterruptedException {
    Path script = Path.of(System.getProperty("winnow.peers"), name.replace('-', '_') + ".py");
    String python = Objects.requireNonNullElse(System.getenv("PYTHON"), "/usr/bin/python3");
    List<String> command = new ArrayList<>(List.of(python, "-B", script.toString()));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    builder.environment().put("OMP_NUM_THREADS", "1");
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(script + " failed. Are its Python packages installed?");
    }
    return printed.strip();
  }
}
