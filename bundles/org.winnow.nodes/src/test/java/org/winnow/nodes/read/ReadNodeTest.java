package org.winnow.nodes.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Column;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.family.DemoRun;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

class ReadNodeTest {
  @TempDir Path folder;

  @Test
  void theExampleFilesReadBackAsWhatWasSimulated() {
    DemoRun demo = new DemoRun(Catalog::node, folder);
    List<Results> results = Reading.FAMILY.demo().stream().map(demo::run).toList();
    Tables.assertSameBits(results.get(1).table("data"), results.get(0).table("data"));
    assertThat(results.get(1).warnings()).isEmpty();
  }

  @Test
  void theExampleReplacesItsOwnFilesButNoOthers() throws IOException {
    LocalRun example =
        LocalRun.of(Catalog.node("example-data"))
            .set("instrument", "instrument-files")
            .set("folder", folder);
    example.run();
    Path first = folder.resolve("1-spreadsheet.csv");
    byte[] earlier = Files.readAllBytes(first);
    example.set("seed", 2).run();
    byte[] later = Files.readAllBytes(first);
    assertThat(later).isNotEqualTo(earlier);

    Path measured = Files.writeString(folder.resolve("2-spectrometer.txt"), "x,y\n1,2\n");
    assertThatThrownBy(example.set("seed", 3)::run)
        .hasMessageContainingAll("2-spectrometer.txt", "did not write");
    assertThat(measured).hasContent("x,y\n1,2\n");
    assertThat(first).hasBinaryContent(later);
  }

  @Test
  void configureFollowsTheWholeFileAsItChanges() throws IOException {
    Path path = Files.writeString(folder.resolve("t.csv"), "x,y\n" + "1,2\n".repeat(1000));
    LocalRun call = call(path);
    assertThat(call.configure().get(0).schema().get(1)).isEqualTo(Column.integer("y"));
    Files.writeString(path, Files.readString(path) + "1,2.5\n");
    assertThat(call.configure().get(0).schema().get(1)).isEqualTo(Column.number("y"));
    assertThat(call.run().table("data").numbers("y")).endsWith(2.5);
    assertThat(call.set("text-columns", "y").configure().get(0).schema().get(1))
        .isEqualTo(Column.text("y"));
  }

  @Test
  void aChangeThatKeepsSizeAndTimeStampIsNeverMisread() throws IOException {
    Path path = Files.writeString(folder.resolve("t.csv"), "x,y\n1,225\n");
    FileTime stamp = Files.getLastModifiedTime(path);
    call(path).run();
    Files.setLastModifiedTime(Files.writeString(path, "x,y\n1,2.5\n"), stamp);
    assertThatThrownBy(call(path)::run).hasMessageContaining("Run again");
    assertThat(call(path).run().table("data").numbers("y")).containsExactly(2.5);
  }

  @Test
  void shotsAndWarningsArePassedOn() throws IOException {
    Results results =
        call(Files.writeString(folder.resolve("100%.csv"), "Number of shots: 70\nx,y\n1,2\n2,3\n3"))
            .run();
    assertThat(results.variables()).isEqualTo(Map.of("shots", 70, "Number of shots", 70));
    assertThat(results.warnings()).singleElement().asString().contains("100%.csv", "end early");
  }

  @Test
  void badPathsAndSettingsFailOnConfigure() {
    assertThatThrownBy(LocalRun.of(ReadNode.NODE)::configure)
        .hasMessageContaining("File or folder");
    assertThatThrownBy(call(folder.resolve("gone"))::configure)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("does not exist");
    assertThatThrownBy(call(folder).set("encoding", "klingon")::configure)
        .hasMessageContaining("--encoding");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x,y\n", "a,b\nc,d\n", "x,y\n,\n\"\",\n", "y\ninf\n", "spectrum,y\n1,2\n"})
  void anyTableGetsAPlot(String text) throws IOException {
    Results results = call(Files.writeString(folder.resolve("t.csv"), text)).run();
    assertThat(results.figure().pages().get(0).panels()).isNotEmpty();
  }

  private static LocalRun call(Path path) {
    return LocalRun.of(ReadNode.NODE).set("path", path);
  }
}
