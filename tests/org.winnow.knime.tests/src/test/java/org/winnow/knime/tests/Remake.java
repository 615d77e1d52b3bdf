package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Node;

/**
 * Has KNIME save the templates and this version's settings fixtures into the source tree. Its name
 * keeps it out of the suite; tests/remake-templates runs it.
 */
@NeedsKnime
class Remake {
  private static final LocalDateTime ZIP_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  @Test
  void saveTemplatesAndFixtures() throws Exception {
    Bench bench = new Bench("remake");
    Path fixtures = Files.createDirectories(bench.file("fixtures"));
    StringBuilder script = new StringBuilder();
    for (String name : Templates.NAMES) {
      // Only an executed node gives path variables, and the writers warn until they have theirs.
      script.append(
          "new %1$s\n%2$sexecute names\nstates %1$s\nsave\nclose\n"
              .formatted(name, TemplateScript.of(name)));
    }
    script.append("new demo\n").append(DemoWorkflow.script());
    for (Node node : Catalog.nodes()) {
      script.append(
          "settings %s fixtures/%s.xml\n".formatted(DemoWorkflow.firstStep(node), node.command()));
    }
    Properties report = bench.drive(script.toString());
    for (String name : Templates.NAMES) {
      assertThat(report.getProperty(name + ".messages")).as(name).isEmpty();
      publish(bench.file(name), Folders.fresh(Templates.FOLDER.resolve(name)));
    }
    Path compatibility = Installation.ROOT.resolve("releng/compatibility/settings");
    Folders.copy(fixtures, Folders.fresh(compatibility.resolve(version())));
  }

  /** Copies the workflow without what tells of the machine or the moment that saved it. */
  private static void publish(Path saved, Path target) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(saved)) {
      files = all.filter(Files::isRegularFile).map(saved::relativize).toList();
    }
    for (Path file : files) {
      String name = file.getFileName().toString();
      Path copy = target.resolve(file);
      if (file.toString().startsWith(".")
          || name.matches("workflowset.meta|workflow-metadata.xml")) {
        continue;
      }
      Files.createDirectories(copy.getParent());
      if (name.endsWith(".zip")) {
        copyWithoutTimes(saved.resolve(file), copy);
      } else {
        Files.writeString(copy, anonymous(Files.readString(saved.resolve(file))));
      }
    }
  }

  /** An older KNIME refuses a workflow whose created_by is newer, and takes one that has none. */
  private static String anonymous(String xml) {
    return xml.replaceAll("(?m)^ *<entry key=\"created_by\".*\\R", "")
        .replaceAll("(?ms)^ *<config key=\"authorInformation\">.*?</config>\\R", "")
        .replaceAll("(key=\"node-bundle-version\".*value=\"\\d+\\.\\d+\\.\\d+)[^\"]*", "$1");
  }

  private static void copyWithoutTimes(Path source, Path target) throws IOException {
    try (ZipFile in = new ZipFile(source.toFile());
        OutputStream file = Files.newOutputStream(target);
        ZipOutputStream out = new ZipOutputStream(file)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        ZipEntry timeless = new ZipEntry(entry.getName());
        timeless.setTimeLocal(ZIP_TIME);
        out.putNextEntry(timeless);
        in.getInputStream(entry).transferTo(out);
      }
    }
  }

  private static String version() throws IOException {
    Path manifest = Installation.ROOT.resolve("bundles/org.winnow.knime/META-INF/MANIFEST.MF");
    try (var in = Files.newInputStream(manifest)) {
      String version = new Manifest(in).getMainAttributes().getValue("Bundle-Version");
      return version.replace(".qualifier", "");
    }
  }
}
