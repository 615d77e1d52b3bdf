package org.winnow.install;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** What the p2 director installed. */
final class Installation {
  private Installation() {}

  static Path plugin(String name) throws IOException {
    return find("plugins", name);
  }

  static Path find(String folder, String name) throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("winnow.installation"), folder))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(name + "_"))
          .findAny()
          .orElseThrow(() -> new AssertionError(name + " is not installed"));
    }
  }

  static Map<String, byte[]> entries(Path zip, Predicate<String> wanted) throws IOException {
    return entries(Files.newInputStream(zip), wanted);
  }

  static Map<String, byte[]> entries(InputStream zip, Predicate<String> wanted) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(zip)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory() && wanted.test(entry.getName())) {
          entries.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    return entries;
  }
}
