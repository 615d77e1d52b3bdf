package org.winnow.knime.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The KNIME at {@code knime.home}, with Winnow and the driver added in a configuration area of our
 * own, so that the installation is only read.
 */
final class Installation {
  static final Path ROOT = Path.of(System.getProperty("winnow.root"));
  static final Path MODULE = ROOT.resolve("tests/org.winnow.knime.tests");
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static Installation shared;

  private final Path home = Path.of(System.getProperty("knime.home")).toAbsolutePath();
  private final Path area = Folders.fresh(MODULE.resolve("target/knime/installation"));
  private final Path configuration = area.resolve("configuration");

  private Installation() throws IOException {
    Path driver = TestBundles.driver(home.resolve("plugins"), area.resolve("driver"));
    Path winnow = only(ROOT.resolve("update-site/target/repository/plugins"), "org.winnow.knime");
    List<String> bundles = new ArrayList<>();
    for (String line : Files.readAllLines(home.resolve("configuration").resolve(BUNDLES))) {
      if (!line.startsWith("org.winnow.")) {
        bundles.add(line);
      }
    }
    try (JarFile jar = new JarFile(winnow.toFile())) {
      String version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
      bundles.add("org.winnow.knime," + version + "," + winnow.toUri() + ",4,false");
    }
    bundles.add("org.winnow.knime.driver,1.0.0," + driver.toUri() + ",4,false");
    Path probe = TestBundles.probe(home.resolve("plugins"), winnow, area.resolve("probe"));
    bundles.add("org.winnow.knime.probe,1.0.0," + probe.toUri() + ",4,false");
    Files.createDirectories(configuration.resolve(BUNDLES).getParent());
    Files.write(configuration.resolve(BUNDLES), bundles);
    writeConfigIni();
  }

  static synchronized Installation get() {
    if (shared == null) {
      try {
        shared = new Installation();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return shared;
  }

  /** The command that starts one of KNIME's applications, with no usage statistics sent. */
  List<String> command(String application, Path workspace) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(java());
    command.addAll(List.of("-Dknime.globaltimer.disable=true", "-ea", "-Xmx2g"));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    // KNIME writes this name into each workflow that it saves.
    command.add("-Duser.name=winnow");
    Files.readAllLines(home.resolve("knime.ini")).stream()
        .filter(option -> option.startsWith("--add-opens="))
        .forEach(command::add);
    Path launcher = only(home.resolve("plugins"), "org.eclipse.equinox.launcher");
    command.addAll(List.of("-jar", launcher.toString(), "-nosplash", "-consoleLog"));
    command.addAll(List.of("-install", home.toString(), "-data", workspace.toString()));
    command.addAll(List.of("-configuration", configuration.toString()));
    command.addAll(List.of("-application", application));
    return command;
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  private void writeConfigIni() throws IOException {
    Properties config = new Properties();
    try (InputStream in = Files.newInputStream(home.resolve("configuration/config.ini"))) {
      config.load(in);
    }
    config.setProperty("osgi.configuration.cascaded", "false");
    config.setProperty("eclipse.p2.data.area", area.resolve("p2").toString());
    try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
      config.store(out, null);
    }
  }

  private static Path only(Path plugins, String bundle) throws IOException {
    try (Stream<Path> files = Files.list(plugins)) {
      List<Path> found =
          files.filter(file -> file.getFileName().toString().startsWith(bundle + "_")).toList();
      if (found.size() != 1) {
        throw new IOException("Expected one " + bundle + " in " + plugins + ", found " + found);
      }
      return found.get(0);
    }
  }
}
