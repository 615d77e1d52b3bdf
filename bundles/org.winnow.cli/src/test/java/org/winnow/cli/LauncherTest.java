package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher in a checkout whose "build" only counts and echoes. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String BUILD =
      """
      echo noise
      echo built >> builds
      bin=bundles/org.winnow.cli/target/winnow-cli/winnow/bin
      mkdir -p $bin
      echo 'printf "[%s]" "$@"; exit 7' > $bin/winnow
      """;

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = Files.createDirectory(folder.resolve("a checkout"));
    for (String module : List.of("core", "io", "nodes", "cli")) {
      Path bundle = checkout.resolve("bundles/org.winnow." + module);
      Files.createDirectories(bundle.resolve("src/main"));
      Files.createDirectories(bundle.resolve("src/test"));
      Files.createFile(bundle.resolve("pom.xml"));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    Files.writeString(checkout.resolve("mvnw"), BUILD);
    Files.copy(Path.of(System.getProperty("winnow.root"), "winnow"), checkout.resolve("winnow"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/winnow"));
  }

  @Test
  void itBuildsOnceAndAgainOnlyWhenASourceChanges() throws Exception {
    Call first = launch();
    assertThat(first.out()).isEqualTo("[a b][][*]");
    assertThat(first.exit()).isEqualTo(7);
    edit("bundles/org.winnow.io/src/test/SomeTest.java");
    assertThat(launch().err()).isEmpty();
    assertThat(checkout.resolve("builds")).content().hasLineCount(1);
    edit("bundles/org.winnow.io/src/main/Some.java");
    launch();
    assertThat(checkout.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void aFailedBuildShowsItsLogAndIsTriedAgain() throws Exception {
    Files.writeString(checkout.resolve("mvnw"), BUILD + "echo the cause; exit 1\n");
    assertThat(launch().err()).contains("the cause", "the build failed");
    assertThat(launch().exit()).isEqualTo(1);
    assertThat(checkout.resolve("builds")).content().hasLineCount(2);
  }

  private void edit(String file) throws IOException {
    FileTime later = FileTime.from(Instant.now().plusSeconds(60));
    Files.setLastModifiedTime(Files.createFile(checkout.resolve(file)), later);
  }

  private Call launch() throws Exception {
    Process process =
        new ProcessBuilder("sh", "link", "a b", "", "*").directory(folder.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes());
    String err = new String(process.getErrorStream().readAllBytes());
    return new Call(process.waitFor(), out, err);
  }
}
