package org.winnow.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;
import org.winnow.io.Reads;
import org.winnow.io.read.DataFile;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** Tables of unusual shape, and files that could be misread. */
class TextShapesTest {
  private static final String X = "400,401,402,403,404,405,406,407";
  private static final String A = "5,9,2,7,7,1,8,3";
  private static final String B = "6,1,4,4,9,0,2,5";

  @TempDir Path folder;

  static Stream<Arguments> shapes() {
    return Stream.of(
        arguments("1 5.5\n2 4.5\n", "x=[1, 2] y=[5.5, 4.5]"),
        arguments("0,5\n1,7\n2,6\n", "x=[0, 1, 2] y=[5, 7, 6]"),
        arguments("3;1;2\n2;5;6\n", "x=[3, 2] y1=[1, 5] y2=[2, 6]"),
        arguments("3 1\n1 2\n2 1\n", "column1=[3, 1, 2] column2=[1, 2, 1]"),
        arguments("7\n5\n", "y=[7, 5]"),
        arguments("2026-01-02\n1 5\n2 4\n2.1.2026\n", "x=[1, 2] y=[5, 4]"),
        arguments("Signal (mV)\n7\nNaN\n5\n", "Signal (mV)=[7, null, 5]"),
        arguments("Signal\n1,5\n3,05\n2\n", "Signal=[1.5, 3.05, 2.0]"),
        arguments("x,y\n", "x=[] y=[]"),
        arguments("channel\n-\n7\n5\n", "channel=[7, 5]"),
        arguments("Sample A, cut\n\n1,5,7\n2,4,6\n", "x=[1, 2] y1=[5, 4] y2=[7, 6]"),
        arguments("# a, b, c\n1,5 7,5\n2,5 6,5\n", "x=[1.5, 2.5] y=[7.5, 6.5]"),
        arguments("note,y\n,1\nlast,\n", "note=[null, last] y=[1, null]"),
        arguments(">>>>>Begin data<<<<<\n1\t5\n2\t4\n", "x=[1, 2] y=[5, 4]"),
        arguments("# warm; dry; dark\n1;5;\n2;4;\n", "x=[1, 2] y=[5, 4]"),
        arguments("x,y\n1,2\n", "x=[1] y=[2]"),
        arguments("x,y,y\n1,2,3\n", "x=[1] y=[2] y (#1)=[3]"),
        arguments("x,y,note\n1,2\n2,3\n", "x=[1, 2] y=[2, 3] note=[null, null]"),
        arguments(
            "x,y,note\n1,2,\n2,3,odd\n3,4,\n", "x=[1, 2, 3] y=[2, 3, 4] note=[null, odd, null]"),
        arguments(
            "Raman shift (1/cm)   Counts\n1 2\n2 3\n", "Raman shift (1/cm)=[1, 2] Counts=[2, 3]"),
        arguments("t [s] U [V]\n1 2\n2 3\n", "t [s]=[1, 2] U [V]=[2, 3]"),
        arguments(
            "TITLE,a\nNPOINTS,2\nFIRSTY,5.5\nXYDATA\n1,5.5\n2,6\n\nGain,3\n",
            "x=[1, 2] y=[5.5, 6.0]"),
        arguments("Operator,Bo\nWavelength,Abs\n1,2\n2,3\n", "Wavelength=[1, 2] Abs=[2, 3]"),
        arguments("A,,B,\nx,y,x,y\n1,2,3,4\n", "A x=[1] A y=[2] B x=[3] B y=[4]"),
        arguments("nm,10,20\n1,7,3\n2,8,4\n", "nm=[1, 2] 10=[7, 8] 20=[3, 4]"),
        arguments(",a,b\n0,7,3\n1,8,4\n", "column1=[0, 1] a=[7, 8] b=[3, 4]"),
        arguments("\"a\" \"b\"\n\"r1\" 7 3\n\"r2\" 8 4\n", "column1=[r1, r2] a=[7, 8] b=[3, 4]"),
        arguments("name,n\nfailed,\nrun 1 2,5\n", "name=[failed, run 1 2] n=[null, 5]"),
        arguments("id,n\nA,4\n#2,5\n", "id=[A, #2] n=[4, 5]"),
        arguments("id,n\n#1,4\n#2,5\n", "id=[#1, #2] n=[4, 5]"),
        arguments(
            "when\tn\n2026-01-02 10:00\t4\n2026-01-02 11:00\t5\n",
            "when=[2026-01-02 10:00, 2026-01-02 11:00] n=[4, 5]"),
        arguments("key,value\na,b c\nd,4\ne,f\n", "key=[a, d, e] value=[b c, 4, f]"),
        arguments(
            "n,ok,t\n1,TRUE,\"a,\n\"\"b\"\"\"\n2,false,5\" disk\n",
            "n=[1, 2] ok=[true, false] t=[a,\n\"b\", 5\" disk]"),
        arguments("n,y\n\"1,200\",0.5\n\"1,300\",2\n", "n=[1200, 1300] y=[0.5, 2.0]"),
        arguments("x;y\n400,125;3\n401,250;4\n", "x=[400.125, 401.25] y=[3, 4]"),
        arguments(
            "t\n9007199254740993\n-9223372036854775807\n",
            "t=[9007199254740993, -9223372036854775807]"));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void readsWithNoSetting(String text, String expected) {
    DataFile file = read(text);
    assertThat(Reads.show(file.data())).isEqualTo(expected);
    assertThat(file.warnings()).isEmpty();
  }

  static Stream<Arguments> refusals() {
    String rows = "x,y\n1,5\n2,6\n";
    return Stream.of(
        arguments(
            "x\ty\n1,200\t3\n1,300\t4\n",
            "'1,200' in line 2",
            "decimal=point",
            "x=[1200, 1300] y=[3, 4]"),
        arguments(
            "x;y\n1.200;0,5\n1.300;4\n",
            "'1.200' in line 2",
            "decimal=comma",
            "x=[1200, 1300] y=[0.5, 4.0]"),
        arguments(
            "x;y\n1.200;0,5\n1.300;4\n",
            "'1.200' in line 2",
            "decimal=point",
            "x=[1.2, 1.3] y=[0.5, 4.0]"),
        arguments("7,5\n3,25\n4,1\n", "'7,5' in line 1", "decimal=comma", "y=[7.5, 3.25, 4.1]"),
        arguments(
            "7,5\n3,25\n4,1\n",
            "'7,5' in line 1",
            "separator=comma",
            "column1=[7, 3, 4] column2=[5, 25, 1]"),
        arguments(rows + "3,<1\n", "'<1' in line 4", "missing=<1", "x=[1, 2, 3] y=[5, 6, null]"),
        arguments(
            "x,y\n0,ca. 4\n1,5\n2,6\n",
            "'ca. 4' in line 2",
            "missing=*",
            "x=[0, 1, 2] y=[null, 5, 6]"),
        arguments(
            "id,x,y\na,ca. 4,1\nb,5,2\nc,6,3\n",
            "'ca. 4' in line 2",
            "missing=*",
            "id=[a, b, c] x=[null, 5, 6] y=[1, 2, 3]"),
        arguments(
            rows + "b,7\n4,8\n",
            "'b' in line 4",
            "text-columns=X",
            "x=[1, 2, b, 4] y=[5, 6, 7, 8]"),
        arguments(
            rows + "Scan two\nx,z\n1,7\n",
            "line 4, 'Scan two', interrupts",
            "last-line=3",
            "x=[1, 2] y=[5, 6]"),
        arguments(
            rows + "Scan two\nx,z\n1,7\n",
            "line 4, 'Scan two', interrupts",
            "skip-lines=3",
            "x=[1] z=[7]"),
        arguments(
            rows + "3,7,9\n", "line 4, '3,7,9', has 3 cells", "last-line=3", "x=[1, 2] y=[5, 6]"),
        arguments(
            "a b c\n1 2 3\n2 3 4\n3 4\n",
            "line 4, '3 4', has 2 cells",
            "last-line=2",
            "a=[1] b=[2] c=[3]"),
        arguments(
            "x,y\n1,5,2,25\n2,5,3,75\n",
            "has 2 names, but the rows have 4",
            "skip-lines=1",
            "x=[1, 2] y1=[5, 5] y2=[2, 3] y3=[25, 75]"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aRefusalNamesTheCauseAndASettingThatSettlesIt(
      String text, String cause, String setting, String expected) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadFileException.class)
        .hasMessageContainingAll("t.txt", cause, "--" + setting.split("=")[0]);
    assertThat(Reads.show(read(text, setting).data())).isEqualTo(expected);
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        arguments("x,y,z\n1,2,3\n2,3,4\n3,4", "first line 4", 3),
        arguments("x,y,z\n1,2\n2,3,4\n3,4,5\n", "first line 2", 3),
        arguments("x,y,z\nl,2,3\n2,3,4\n3,4,5\n", "line 2, 'l,2,3', holds numbers", 2),
        arguments("x,y\nl,2\n2,3\n3,4\n", "line 2, 'l,2', holds numbers", 2),
        arguments("1,oops\n2,3.5\n3,4\n4,4\n", "line 1, '1,oops', holds numbers", 3),
        arguments("0 99\nx y\n" + "1 2\n".repeat(20), "line 1, '0 99', holds numbers", 20),
        arguments("x,y\n1,2\n2,3\nE,4\n", "line 4, 'E,4', was taken as a footer", 2),
        arguments("id,y\na,1\nb,2\nTotal,3\n", "'Total', was read as data", 3),
        arguments("id,y\na,ca. 1\nb,2\nc,3\n", "line 2, 'a,ca. 1', holds numbers", 2),
        arguments("id,y\na,1\nb,2\nc,3\nd,oops\n", "line 5, 'd,oops', was taken as a footer", 3),
        arguments(
            "id,y\na,1\nb,2\nc,3\nmineral,<1\n", "line 5, 'mineral,<1', was taken as a footer", 3),
        arguments("y\n1\n2\n3\n<0.5\n", "line 5, '<0.5', was taken as a footer", 3),
        arguments("1.0 2.0\n2.0 3.0\n3.0-4.0\n", "line 3, '3.0-4.0', was taken as a footer", 2),
        arguments("1.0-2.0\n2.0 3.0\n3.0 4.0\n", "line 1, '1.0-2.0', holds numbers", 2),
        arguments("id,y\na,1\nb,2\nc,3\nd,4\ne,<1\nf,<1\n", "column 'y' was read as text", 6),
        arguments("y\n1\n2\n\n4\n", "moves later samples", 3),
        arguments("x,y\n1,2\nx,y\n2,3\n", "header is repeated", 2),
        arguments("x;y\n1.200;3\n1.300;4\n", "--decimal", 2),
        arguments("a,b\n1.5,2,3\n2.5,3,4\n", "2 names for 3 columns", 2),
        arguments("id,y\n" + "1,2\n".repeat(30) + "blank,3\n".repeat(12), "read as text", 42),
        arguments("id,y\n" + "blank,3\n".repeat(12) + "1,2\n".repeat(30), "read as text", 42));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void aDoubtfulChoiceIsNeverSilent(String text, String warning, int rows) {
    DataFile file = read(text);
    assertThat(file.warnings()).singleElement().asString().contains(warning);
    assertThat(file.data().rowCount()).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X\nA\nB\n",
        "Map of day 3\n,X\np,A\nq,B\n",
        "sample,X\np,A\nq,B\n",
        "id,X\n1,A\n2,B\n",
        ",,X\n0.5,0,A\n0.5,1,B\n"
      })
  void spectraInRowsBecomeLong(String form) {
    Table table = read(form.replace("X", X).replace("A", A).replace("B", B)).data();
    assertThat(table.numbers("x")).containsExactly(numbers(X + "," + X));
    assertThat(table.numbers("y")).containsExactly(numbers(A + "," + B));
    assertThat(table.cells("spectrum").endOfRun(0)).isEqualTo(8);
  }

  @Test
  void aSquareMapWithTwoAxesNeedsTheLayout() {
    String text =
        "t,"
            + X
            + "\n"
            + IntStream.range(0, 5).mapToObj(i -> i + "," + A + "\n").collect(Collectors.joining());
    assertThatThrownBy(() -> read(text)).hasMessageContaining("--layout");
    assertThat(read(text, "layout=rows").data().rowCount()).isEqualTo(40);
    assertThat(read(text, "layout=columns").data().schema().names()).startsWith("t", "400");
  }

  @Test
  void settingsOverruleTheSearchForAHeader() {
    assertThat(Reads.show(read("Title\n10 20\n1 2\n", "skip-lines=1", "header-rows=1").data()))
        .isEqualTo("10=[1] 20=[2]");
    assertThat(Reads.show(read("a,b\nc,d\n", "header-rows=0").data()))
        .isEqualTo("column1=[a, c] column2=[b, d]");
    assertThat(Reads.show(read("x,y\n1,-999.0\n2,3\n", "missing=-999").data()))
        .isEqualTo("x=[1, 2] y=[null, 3]");
  }

  @Test
  void aHeaderBlockMayBeLongerThanTheFirstSample() {
    Table table =
        read("Points,1024\nGain,2.5\n".repeat(600) + "x,y,z\n" + "1,2,3\n".repeat(500)).data();
    assertThat(table.schema().names()).containsExactly("x", "y", "z");
    assertThat(table.rowCount()).isEqualTo(500);
  }

  @Test
  void typesComeFromTheWholeFile() {
    Table table = read("a;b;c\n" + "1;2;\n".repeat(70_000) + "1,5;2;late\n").data();
    assertThat(table.schema())
        .isEqualTo(Schema.of(Column.number("a"), Column.integer("b"), Column.text("c")));
    assertThat(table.numbers("a")).startsWith(1).endsWith(1.5);
  }

  @Test
  void limitsAndForeignFilesAreRefusedByName() {
    assertThatThrownBy(() -> read("1,".repeat(Limits.COLUMNS + 1)))
        .hasMessageContaining("limit is 1,000,000");
    assertThatThrownBy(() -> read("1".repeat(Limits.LINE_BYTES + 1)))
        .hasMessageContaining("limit of 32 MB");
    assertThatThrownBy(() -> read("")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read("# only\n# comments here\n")).hasMessageContaining("no table");
    assertThatThrownBy(() -> read("<html>\n1,2\n")).hasMessageContaining("web page");
    assertThatThrownBy(() -> read("ab\0\0\1\2xyz")).hasMessageContaining("not text");
  }

  private static double[] numbers(String list) {
    return Stream.of(list.split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  private DataFile read(String text, String... settings) {
    return Reads.read(Reads.write(folder.resolve("t.txt"), text), settings);
  }
}
