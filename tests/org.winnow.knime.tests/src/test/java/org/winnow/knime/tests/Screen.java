package org.winnow.knime.tests;

import java.io.IOException;

/** A private X display, served by Xvfb. */
record Screen(Process server, String display) implements AutoCloseable {
  static Screen open() throws IOException {
    String command = "Xvfb -displayfd 1 -nolisten tcp -screen 0 1600x1200x24";
    Process server =
        new ProcessBuilder(command.split(" "))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String number = server.inputReader().readLine();
    if (number == null) {
      throw new IOException("No display came from: " + command);
    }
    return new Screen(server, ":" + number);
  }

  @Override
  public void close() {
    server.destroy();
  }
}
