package org.winnow.install;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The classes of an installed KNIME, read and never loaded. */
final class InstalledApi implements AutoCloseable {
  private final URLClassLoader files;

  /** Jars inside jars are unpacked into the scratch folder. */
  InstalledApi(Path home, Path scratch) throws IOException {
    List<URL> roots = new ArrayList<>();
    try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
      for (Path plugin : plugins.filter(InstalledApi::isCore).toList()) {
        roots.add(plugin.toUri().toURL());
        for (Path jar : innerJars(plugin, scratch)) {
          roots.add(jar.toUri().toURL());
        }
      }
    }
    files = new URLClassLoader(roots.toArray(URL[]::new), null);
  }

  private static boolean isCore(Path plugin) {
    return plugin.getFileName().toString().matches("(org\\.knime\\.(core|shared)|.*xmlbeans).*");
  }

  private static List<Path> innerJars(Path plugin, Path scratch) throws IOException {
    if (Files.isDirectory(plugin)) {
      try (Stream<Path> inside = Files.walk(plugin, FileVisitOption.FOLLOW_LINKS)) {
        return inside.filter(file -> file.toString().endsWith(".jar")).toList();
      }
    }
    List<Path> jars = new ArrayList<>();
    for (byte[] jar : Installation.entries(plugin, name -> name.endsWith(".jar")).values()) {
      jars.add(Files.write(Files.createTempFile(scratch, "inner", ".jar"), jar));
    }
    return jars;
  }

  Optional<ApiType> find(String name) {
    try (InputStream in = files.getResourceAsStream(name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(ApiType.read(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
