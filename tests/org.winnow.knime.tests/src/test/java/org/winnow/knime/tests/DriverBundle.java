package org.winnow.knime.tests;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles src/driver against an installed KNIME, which Maven cannot count on. */
final class DriverBundle {
  private static final Pattern NEEDED =
      Pattern.compile(
          "(org\\.knime\\.(core(\\.util)?|shared\\.workflow\\.\\w+)|org\\.apache\\.xmlbeans"
              + "|org\\.eclipse\\.(osgi|core\\.runtime|equinox\\.(app|common|registry)))_.*");

  private DriverBundle() {}

  static Path build(Path plugins, Path bundle) throws IOException {
    Path source = Installation.MODULE.resolve("src/driver");
    Folders.copy(source.resolve("resources"), bundle);
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("-d", bundle.toString(), "-cp", classPath(plugins), "-proc:none"));
    arguments.addAll(List.of("-Xlint:all,-classfile,-path", "-Werror", "-encoding", "UTF-8"));
    arguments.addAll(filesEndingIn(".java", source.resolve("java")));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String[] words = arguments.toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, log, log, words) != 0) {
      throw new IOException(
          "The driver does not compile:\n" + log.toString(StandardCharsets.UTF_8));
    }
    return bundle;
  }

  static String classPath(Path plugins) throws IOException {
    List<String> entries = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(plugins)) {
      for (Path bundle : bundles.toList()) {
        if (NEEDED.matcher(bundle.getFileName().toString()).matches()) {
          entries.add(bundle.toString());
          entries.addAll(filesEndingIn(".jar", bundle));
        }
      }
    }
    // For JSpecify's annotations.
    entries.add(System.getProperty("java.class.path"));
    return String.join(File.pathSeparator, entries);
  }

  static List<String> filesEndingIn(String suffix, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(Path::toString).filter(name -> name.endsWith(suffix)).toList();
    }
  }
}
