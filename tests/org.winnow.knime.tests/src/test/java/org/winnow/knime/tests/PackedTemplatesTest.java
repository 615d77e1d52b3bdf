package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs no KNIME. */
class PackedTemplatesTest {
  @Test
  void eachTemplatesFolderIsPackedWhole(@TempDir Path unpacked) throws IOException {
    for (String name : Templates.NAMES) {
      Folders.unzip(Templates.packed(name), unpacked);
    }
    List<Path> files = workflowFiles(Templates.FOLDER);
    assertThat(workflowFiles(unpacked)).isNotEmpty().isEqualTo(files);
    for (Path file : files) {
      assertThat(unpacked.resolve(file)).hasSameBinaryContentAs(Templates.FOLDER.resolve(file));
    }
  }

  private static List<Path> workflowFiles(Path parent) throws IOException {
    try (Stream<Path> files = Files.walk(parent)) {
      return files
          .filter(Files::isRegularFile)
          .map(parent::relativize)
          .filter(file -> Files.exists(parent.resolve(file.getName(0)).resolve("workflow.knime")))
          .sorted()
          .toList();
    }
  }
}
