package org.winnow.nodes.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.winnow.io.read.DataFiles;
import org.winnow.io.table.Table;

/** The measured data beside the project. A test that asks for an absent file is skipped. */
public final class SharedData {
  private SharedData() {}

  public static Path file(String name) {
    Path path = Path.of(System.getProperty("winnow.root"), "..", "shared", "data", name);
    assumeTrue(Files.exists(path), path + " is absent");
    return path;
  }

  public static Table table(String name) {
    return DataFiles.read(file(name)).data();
  }
}
