package org.winnow.io.excel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.io.BadFileException;
import org.winnow.io.Reads;
import org.winnow.io.read.DataFile;

class WorkbookTest {
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  @TempDir Path folder;

  @Test
  void aSheetIsReadLikeItsText() throws IOException {
    Path path =
        workbook(
            row(1, text("A1", "Run 7"))
                + row(3, text("A3", "x") + text("B3", "y") + text("C3", "day"))
                + row(
                    4,
                    "<c r='A4'><v>1.125</v></c><c r='B4'><f>1+1</f><v>2</v></c><c r='C4' s='1'><v>45292.5</v></c>")
                + row(5, "<c r='A5'><v>2.125</v></c><c r='B5' t='e'><v>#DIV/0!</v></c>"),
            row(1, "<c r='A1'><v>7</v></c>"));
    DataFile file = Reads.read(path);
    assertThat(Reads.show(file.data()))
        .isEqualTo("x=[1.125, 2.125] y=[2, null] day=[2024-01-01T12:00, null]");
    assertThat(file.warnings()).singleElement().asString().contains("--table", "'Second'");
    assertThat(Reads.show(Reads.read(path, "table=second").data())).isEqualTo("y=[7]");
  }

  @Test
  void aDamagedOrOldWorkbookSaysToSaveAsCsv() throws IOException {
    Path path = workbook("<row", "");
    assertThatThrownBy(() -> Reads.read(path))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("as CSV");
    Reads.write(path, new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 1, 2});
    assertThatThrownBy(() -> Reads.read(path)).hasMessageContaining("Save it as CSV");
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    Path path = workbook(row(1, "<c r='A1' s='1'><v>7</v></c>"), "", false);
    assertThat(Reads.show(Reads.read(path).data())).isEqualTo("y=[7]");
  }

  @Test
  void aSheetOfFormattedButEmptyCellsIsPassedOver() throws IOException {
    DataFile file =
        Reads.read(workbook(row(1, "<c r='A1' s='1'/>"), row(1, "<c r='A1'><v>7</v></c>")));
    assertThat(Reads.show(file.data())).isEqualTo("y=[7]");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void aComputedDateIsADate() throws IOException {
    String cells = "<c r='A1'><v>7</v></c><c r='B1' s='1'><f>C1+1</f><v>45293</v></c>";
    assertThat(Reads.show(Reads.read(workbook(row(1, cells), "")).data()))
        .isEqualTo("column1=[7] column2=[2024-01-02T00:00]");
  }

  @Test
  void formulasThatWereNeverComputedAreWarnedOf() throws IOException {
    DataFile file =
        Reads.read(
            workbook(
                row(1, text("A1", "x") + text("B1", "y"))
                    + row(2, "<c r='A2'><v>1</v></c><c r='B2' t='str'><f>T(1)</f><v></v></c>")
                    + row(3, "<c r='A3'><v>2</v></c><c r='B3'><f>2*A3</f></c>")
                    + row(4, "<c r='A4'><v>3</v></c><c r='B4'><f>2*A4</f><v/></c>"),
                ""));
    assertThat(Reads.show(file.data())).isEqualTo("x=[1, 2, 3] y=[null, null, null]");
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .contains("no result", "3 formulas", "B2");
    String computed = "<c r='A1'><f>1+1</f><v>2</v></c><c r='B1' t='str'><f>T(1)</f><v></v></c>";
    assertThat(Reads.read(workbook(row(1, computed), "")).warnings()).isEmpty();
  }

  private static String row(int number, String cells) {
    return "<row r='" + number + "'>" + cells + "</row>";
  }

  private static String text(String address, String text) {
    return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private Path workbook(String first, String second) throws IOException {
    return workbook(first, second, true);
  }

  private Path workbook(String first, String second, boolean styled) throws IOException {
    String styles = "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                    + TYPE
                    + "sheet.main+xml'/>"
                    + (styled ? styles : "")
                    + "</Types>",
            "xl/workbook.xml",
                "<workbook xmlns:r='"
                    + RELATION
                    + "'><sheets><sheet name='First' sheetId='1' r:id='a'/><sheet name='Second' sheetId='2' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
            "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
            "xl/a.xml", "<worksheet><sheetData>" + first + "</sheetData></worksheet>",
            "xl/b.xml", "<worksheet><sheetData>" + second + "</sheetData></worksheet>");
    Path path = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        if (styled || !part.getKey().contains("styles")) {
          zip.putNextEntry(new ZipEntry(part.getKey()));
          zip.write(part.getValue().getBytes(UTF_8));
        }
      }
    }
    return path;
  }
}
