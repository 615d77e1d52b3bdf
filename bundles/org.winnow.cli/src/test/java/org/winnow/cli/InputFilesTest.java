package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Setting;

class InputFilesTest {
  private static final Input LEFT = Input.required("left", "A table.");
  private static final Input RIGHT = Input.required("right", "Another.");
  private static final Output<Void> SEEN =
      Output.table(
          "seen", "What came in.", List.of(Field.bulk("value", ColumnType.NUMBER, "A value.")));

  /** It has a setting whose key a reading flag has too. */
  private static final Node PAIR =
      Node.named("pair", "Pair", Category.DATA)
          .inputs(LEFT, RIGHT)
          .section("Own", Setting.text("layout", "Layout", ""))
          .outputs(SEEN)
          .run(
              run ->
                  List.of(LEFT, RIGHT)
                      .forEach(
                          port -> run.writer(SEEN).write(Cells.of(run.table(port).numbers("y")))));

  @TempDir Path folder;

  @Test
  void aMessageNamesAFlagThatSettlesOneInput() throws IOException {
    Path file = write("t.txt", "x\ty\n1\t1,250\n");
    Call refused = call("pair", file, file);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("'1,250' in line 2", "(--decimal left=...)");
    assertThat(call("pair", file, file, "--decimal", "left=point", "--decimal", "comma").err())
        .isEmpty();
    assertThat(result("seen")).containsExactly("value", "1250.0", "1.25");
  }

  @Test
  void aSecondValueForTheSameInputIsRefusedRatherThanDropped() throws IOException {
    Path file = write("t.txt", "x,y\n1,-999\n2,-1\n");
    assertThat(call("pair", file, file, "--missing=-999", "--missing=-1").err())
        .contains("--missing is given twice");
    assertThat(call("pair", file, file, "--missing=right=-999", "--missing=right=-1").err())
        .contains("twice for the 'right' input");
  }

  @Test
  void aFlagThatTheNodeHasTakenIsRenamedInMessagesToo() throws IOException {
    Path file = write("t.txt", "x,y\na,b\n");
    assertThat(call("pair", file, file, "--input-layout", "rows").err())
        .contains("(--input-layout left=...)");
  }

  @Test
  void aFolderIsAnInputAndWarningsAreShown() throws IOException {
    Path file = write("in/a.csv", "x,y\n1,2\n");
    write("in/b.csv", "");
    assertThat(call("pair", file.getParent(), file).err()).contains("1 of 2 files were left out");
    assertThat(result("seen")).containsExactly("value", "2.0", "2.0");
  }

  @Test
  void aLabelsShotCountReachesTheFitter() throws IOException {
    String rows =
        IntStream.range(0, 200)
            .mapToObj(bin -> 3 + Math.round(150 * Math.exp(-Math.pow(bin - 100, 2) / 18)) + "\n")
            .collect(Collectors.joining());
    Path label = label("ROSETTA:COSIMA_SPECTRUM_SHOTS = 2000\n", "counts.csv", rows);
    Path plain = write("plain.csv", "y\n" + rows);
    assertThat(call("fit-peaks", label).exit()).isZero();
    List<String> fromLabel = result("peaks");
    assertThat(call("fit-peaks", plain, "--shots", 2000).exit()).isZero();
    assertThat(result("peaks")).hasSize(2).isEqualTo(fromLabel);
    call("fit-peaks", plain);
    assertThat(result("peaks")).isNotEqualTo(fromLabel);
  }

  @Test
  void aFileThatALabelPointsToIsNotOverwritten() throws IOException {
    assertThat(call("read", label("", "data.csv", "7\n")).err())
        .contains("would overwrite an input");
    assertThat(result("data")).containsExactly("7");
  }

  @Test
  void aFilesTextCannotBecomeAFormula() throws IOException {
    call("read", write("t.csv", "Note: =1+1\nx,@y\n1,-A1\n"));
    assertThat(result("data")).containsExactly("x,'@y", "1,'-A1");
    assertThat(result("metadata")).contains("t.csv,Note,'=1+1");
  }

  private Path label(String statements, String data, String rows) throws IOException {
    write("out/" + data, rows);
    return write(
        "out/S.LBL",
        "PDS_VERSION_ID = PDS3\n"
            + statements
            + "^SPREADSHEET = \""
            + data
            + "\"\nOBJECT = SPREADSHEET\nROWS = "
            + rows.lines().count()
            + "\nOBJECT = FIELD\nNAME = y\nDATA_TYPE = ASCII_INTEGER\nEND_OBJECT\nEND_OBJECT\nEND\n");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> result(String port) throws IOException {
    return Files.readAllLines(folder.resolve("out/" + port + ".csv"));
  }

  private Call call(Object... words) {
    List<Node> nodes = List.of(PAIR, Catalog.node("read"), Catalog.node("fit-peaks"));
    return Call.of(
        nodes,
        List.of(),
        Stream.concat(Stream.of(words), Stream.of("--no-plot", "--out", folder.resolve("out")))
            .toArray());
  }
}
