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

/** Compiles src/driver and src/probe against an installed KNIME, which Maven cannot count on. */
final class TestBundles {
  private static final Pattern NEEDED =
      Pattern.compile(
          "(org\\.knime\\.(core(\\.util)?|shared\\.workflow\\.\\w+)|org\\.apache\\.xmlbeans"
              + "|org\\.eclipse\\.(osgi|core\\.runtime|equinox\\.(app|common|registry)))_.*");

  private TestBundles() {}

  /** The application that runs scripts. */
  static Path driver(Path plugins, Path bundle) throws IOException {
    return compile(
        "driver", knimeClassPath(plugins), bundle, "-Xlint:all,-classfile,-path", "-Werror");
  }

  /** A fragment of Winnow's bundle, with nodes that exercise the adapter. */
  static Path probe(Path plugins, Path winnow, Path bundle) throws IOException {
    List<String> classPath = knimeClassPath(plugins);
    classPath.add(winnow.toString());
    classPath.addAll(
        Folders.filesEndingIn(".jar", Installation.ROOT.resolve("bundles/org.winnow.knime/lib")));
    return compile("probe", classPath, bundle);
  }

  private static Path compile(String name, List<String> classPath, Path bundle, String... options)
      throws IOException {
    Path source = Installation.MODULE.resolve("src").resolve(name);
    Folders.copy(source.resolve("resources"), bundle);
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-d", bundle.toString(), "-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    arguments.addAll(Folders.filesEndingIn(".java", source.resolve("java")));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String[] words = arguments.toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, log, log, words) != 0) {
      throw new IOException(
          "The " + name + " does not compile:\n" + log.toString(StandardCharsets.UTF_8));
    }
    return bundle;
  }

  private static List<String> knimeClassPath(Path plugins) throws IOException {
    List<String> entries = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(plugins)) {
      for (Path bundle : bundles.toList()) {
        if (NEEDED.matcher(bundle.getFileName().toString()).matches()) {
          entries.add(bundle.toString());
          entries.addAll(Folders.filesEndingIn(".jar", bundle));
        }
      }
    }
    // For JSpecify's annotations.
    entries.add(System.getProperty("java.class.path"));
    return entries;
  }
}
