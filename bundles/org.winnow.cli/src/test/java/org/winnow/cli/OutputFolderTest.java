package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.core.BadInputException;

class OutputFolderTest {
  @TempDir Path out;

  @Test
  void aFullDiskLeavesEarlierResultsAsTheyWere() throws IOException {
    Files.writeString(out.resolve("first.csv"), "earlier");
    try (OutputFolder folder = new OutputFolder(out)) {
      folder.write("first.csv", stream -> stream.write('1'));
      OutputFolder.Content tooLarge =
          stream -> {
            stream.write('2');
            throw new IOException("No space left on device");
          };
      assertThatThrownBy(() -> folder.write("second.csv", tooLarge))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("second.csv", "No space left");
    }
    assertThat(out.toFile().list()).containsExactly("first.csv");
    assertThat(out.resolve("first.csv")).hasContent("earlier");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "destroy() sends no signal there")
  void aSignalWhileWritingLeavesNothing() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StalledWriter.class.getName(),
                out.toString())
            .start();
    try {
      assertThat(process.inputReader().readLine()).isEqualTo("writing");
      assertThat(out).isNotEmptyDirectory();
    } finally {
      process.destroy();
    }
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(out).isEmptyDirectory();
  }

  static final class StalledWriter {
    public static void main(String[] arguments) {
      new OutputFolder(Path.of(arguments[0]))
          .write(
              "data.csv",
              stream -> {
                stream.write('1');
                System.out.println("writing");
                LockSupport.parkNanos(60_000_000_000L);
              });
    }
  }
}
