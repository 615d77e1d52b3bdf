package org.winnow.knime.tests;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles src/probe, a fragment of Winnow's bundle with nodes that exercise the adapter. */
final class ProbeBundle {
  private ProbeBundle() {}

  static Path build(Path plugins, Path winnow, Path bundle) throws IOException {
    Path source = Installation.MODULE.resolve("src/probe");
    Folders.copy(source.resolve("resources"), bundle);
    List<String> classPath =
        new ArrayList<>(List.of(DriverBundle.classPath(plugins), winnow.toString()));
    classPath.addAll(
        DriverBundle.filesEndingIn(
            ".jar", Installation.ROOT.resolve("bundles/org.winnow.knime/lib")));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", bundle.toString()));
    arguments.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    arguments.addAll(DriverBundle.filesEndingIn(".java", source.resolve("java")));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new))
        != 0) {
      throw new IOException("The probe does not compile:\n" + log.toString(StandardCharsets.UTF_8));
    }
    return bundle;
  }
}
