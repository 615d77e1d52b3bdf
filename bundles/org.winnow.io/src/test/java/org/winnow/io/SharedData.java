package org.winnow.io;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real files beside the project. A test that asks for an absent one is skipped. */
public final class SharedData {
  private SharedData() {}

  public static Path file(String name) {
    Path path = Path.of(System.getProperty("winnow.root"), "..", "shared", "data", name);
    assumeTrue(Files.exists(path), path + " is absent");
    return path;
  }
}
