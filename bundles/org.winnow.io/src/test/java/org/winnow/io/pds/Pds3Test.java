package org.winnow.io.pds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.io.BadFileException;
import org.winnow.io.Reads;
import org.winnow.io.read.DataFile;

public class Pds3Test {
  private static final int RECORD = 40;
  private static final String COLUMNS =
      column("BIN", "ASCII_INTEGER", 1, 4, "")
          + column("COUNTS", "ASCII_REAL", 6, 6, "MISSING_CONSTANT = -1.0\n");
  private static final String SPECTRUM = "BIN=[1, 2, 3] COUNTS=[12.5, null, 7.0]";
  private static final String ROWS = records("   1,  12.5\n   2,    -1\n   3,     7\n");

  /** An attached label of 50 records and two tables, in the manner of COSIMA's spectra. */
  public static final String ATTACHED = attached(COLUMNS);

  @TempDir Path folder;

  @Test
  void theLongestTableIsReadAndTheShotsArePublished() {
    Path path = Reads.write(folder.resolve("S.TAB"), ATTACHED);
    DataFile file = Reads.read(path);
    assertThat(Reads.show(file.data())).isEqualTo(SPECTRUM);
    assertThat(file.variables())
        .isEqualTo(Map.of("shots", 225000, "ROSETTA:COSIMA_SPECTRUM_SHOTS", 225000));
    assertThat(file.warnings()).singleElement().asString().contains("--table", "SCALE_TABLE");
    assertThat(Reads.notes(file)).contains("NOTE=two lines, END of note");
    assertThat(Reads.show(Reads.read(path, "table=scale_table").data())).isEqualTo("A=[3.25]");
    assertThatThrownBy(() -> Reads.read(path, "table=9"))
        .hasMessageContaining("MASS_SPECTRUM_TABLE");
  }

  @Test
  void convertedLineEndsDoNotShiftTheRows() {
    assertThat(show(Reads.write(folder.resolve("S.TAB"), ATTACHED.replace("\r", ""))))
        .isEqualTo(SPECTRUM);
  }

  @Test
  void convertedLineEndsAreSeenWhereverThePointerFalls() {
    for (int records = 30; records < 30 + RECORD; records++) {
      String label =
          start("^TABLE = " + (records + 1) + "\n") + table("TABLE", 3, COLUMNS) + "END\n";
      String file = records(label + "\n".repeat(records - (int) label.lines().count())) + ROWS;
      assertThat(show(Reads.write(folder.resolve("S.TAB"), file.replace("\r", ""))))
          .isEqualTo(SPECTRUM);
    }
  }

  @Test
  void theInterchangeFormatMayStandAboveTheTable() {
    Reads.write(folder.resolve("D.TAB"), records("1234\n   2\n   3\n"));
    String format = "INTERCHANGE_FORMAT = ASCII\n";
    String label =
        detached("\"D.TAB\"", column("N", "INTEGER", 1, 4, ""))
            .replace(format, "")
            .replace("^TABLE", format + "^TABLE");
    assertThat(show(Reads.write(folder.resolve("D.LBL"), label))).isEqualTo("N=[1234, 2, 3]");
  }

  @Test
  void spacedItemsTakeTheirSizeFromTheSpan() {
    Reads.write(folder.resolve("D.TAB"), records("1299934\n".repeat(3)));
    String label =
        detached("\"D.TAB\"", column("N", "ASCII_INTEGER", 1, 7, "ITEMS = 2\nITEM_OFFSET = 5\n"));
    assertThat(show(Reads.write(folder.resolve("D.LBL"), label)))
        .isEqualTo("N_1=[12, 12, 12] N_2=[34, 34, 34]");
  }

  @Test
  void fieldsFollowTheirNumbers() {
    Reads.write(folder.resolve("D.CSV"), "1,2\r\n".repeat(3));
    String fields =
        column("B", "ASCII_INTEGER", 1, 1, "FIELD_NUMBER = 2\n")
            + column("A", "ASCII_INTEGER", 1, 1, "FIELD_NUMBER = 1\n");
    String label =
        detached("\"D.CSV\"", fields).replace("TABLE", "SPREADSHEET").replace("COLUMN", "FIELD");
    assertThat(show(Reads.write(folder.resolve("D.LBL"), label)))
        .isEqualTo("A=[1, 1, 1] B=[2, 2, 2]");
  }

  @Test
  void aStructureFileIsFoundInTheVolumeInAnyCase() {
    Reads.write(folder.resolve("voldesc.cat"), "");
    Reads.write(folder.resolve("label/Spectrum.fmt"), COLUMNS);
    assertThat(
            show(
                Reads.write(
                    folder.resolve("data/2015/s.tab"),
                    attached("^STRUCTURE = \"SPECTRUM.FMT\"\n"))))
        .isEqualTo(SPECTRUM);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"D.TAB\"", "(\"D.TAB\", 1)", "(\"d.tab\",\n 1 <BYTES>)", "(\"D.TAB\")"})
  void aDetachedLabelAndItsTableAreOneFileOfAFolder(String pointer) {
    Reads.write(folder.resolve("D.TAB"), ROWS);
    assertThat(show(Reads.write(folder.resolve("D.LBL"), detached(pointer, COLUMNS))))
        .isEqualTo(SPECTRUM);
    assertThat(show(folder.resolve("D.TAB"))).isEqualTo(SPECTRUM);
    assertThat(show(folder)).isEqualTo("file=[D.LBL, D.LBL, D.LBL] " + SPECTRUM);
  }

  @Test
  void aPointerCannotLeaveItsVolume() throws IOException {
    Path outside = Reads.write(folder.resolve("D.TAB"), ROWS);
    Reads.write(folder.resolve("C.FMT"), COLUMNS);
    Path label = Reads.write(folder.resolve("volume/D.LBL"), "");
    Files.createSymbolicLink(label.resolveSibling("LINK.TAB"), outside);
    for (String name : List.of("../D.TAB", "..\\D.TAB", outside.toString(), "LINK.TAB")) {
      Reads.write(label, detached("\"" + name + "\"", COLUMNS));
      assertThatThrownBy(() -> show(label)).hasMessageContaining("outside its data volume");
    }
    Reads.write(label, attached("^STRUCTURE = \"../C.FMT\"\n"));
    assertThatThrownBy(() -> show(label)).hasMessageContaining("outside its data volume");
    Reads.write(folder.resolve("VOLDESC.CAT"), "");
    assertThat(show(label)).isEqualTo(SPECTRUM);
  }

  @Test
  void binaryColumnsItemsAndContainersAreDecoded() {
    ByteBuffer row =
        ByteBuffer.allocate(22)
            .putShort((short) -2)
            .put((byte) 1)
            .put((byte) 0xff)
            .putFloat(1.5f)
            .putInt(0xFF7FFFFB);
    row.order(ByteOrder.LITTLE_ENDIAN).putDouble(0.1).put((byte) 3).put((byte) 200);
    Reads.write(folder.resolve("B.DAT"), row.array());
    String columns =
        column("S", "MSB_INTEGER", 1, 2, "")
            + column("U", "LSB_UNSIGNED_INTEGER", 3, 2, "")
            + column("F", "IEEE_REAL", 5, 8, "ITEMS = 2\nMISSING_CONSTANT = 16#FF7FFFFB#\n")
            + column("D", "PC_REAL", 13, 8, "")
            + "OBJECT = CONTAINER\nSTART_BYTE = 21\nBYTES = 1\nREPETITIONS = 2\n"
            + column("V", "UNSIGNED_INTEGER", 1, 1, "SCALING_FACTOR = 0.5\nOFFSET = 10\n")
            + "END_OBJECT\n";
    String label =
        "PDS_VERSION_ID = PDS3\n^SERIES = \"B.DAT\"\nOBJECT = SERIES\nINTERCHANGE_FORMAT = BINARY\nROWS = 1\nROW_BYTES = 22 <BYTES>\n"
            + "SAMPLING_PARAMETER_NAME = TIME\nMINIMUM_SAMPLING_PARAMETER = 4\nSAMPLING_PARAMETER_INTERVAL = 2\n"
            + columns
            + "END_OBJECT\nEND\n";
    assertThat(show(Reads.write(folder.resolve("B.LBL"), label)))
        .isEqualTo(
            "TIME=[4.0] S=[-2] U=[65281] F_1=[1.5] F_2=[null] D=[0.1] V_1=[11.5] V_2=[110.0]");
  }

  @Test
  void aSpreadsheetIsReadFromItsLine() {
    Reads.write(folder.resolve("D.CSV"), "bin,counts\r\n1,12.5\r\n2,\r\n3,\"7\"\r\n");
    String label =
        detached("(\"D.CSV\", 2)", COLUMNS)
            .replace("TABLE", "SPREADSHEET")
            .replace("COLUMN", "FIELD")
            .replace("FIXED_LENGTH", "STREAM");
    assertThat(show(Reads.write(folder.resolve("D.LBL"), label))).isEqualTo(SPECTRUM);
  }

  @ParameterizedTest
  @CsvSource({
    "ROWS = 3, ROWS = 4, cut short",
    "ROWS = 3, ROWS = 9000000000, limit is",
    "ROWS = 3, 'TABLE_STORAGE_TYPE = \"COLUMN MAJOR\" ROWS = 3', column by column",
    "ROW_BYTES = 40, ROW_BYTES = 4000000000, limit is",
    "ROW_BYTES = 40, ROW_BYTES = 8, does not lie within",
    "NAME = BIN, 'ITEMS = 900000000', limit is",
    "NAME = BIN, 'ITEMS = 3', Add ITEM_BYTES",
    "ASCII_REAL, ASCII_INTEGER, does not match",
    "NAME = BIN, '^STRUCTURE = \"LOOP.FMT\"', without end",
    "NAME = BIN, '^STRUCTURE = \"NO.FMT\"', is not there",
    "NAME = BIN, 'NAME = \"BIN', never closed"
  })
  void aWrongLabelIsRefused(String sound, String wrong, String message) {
    Reads.write(folder.resolve("D.TAB"), ROWS);
    Reads.write(folder.resolve("LOOP.FMT"), "^STRUCTURE = \"LOOP.FMT\"\n");
    Path label =
        Reads.write(folder.resolve("D.LBL"), detached("\"D.TAB\"", COLUMNS).replace(sound, wrong));
    assertThatThrownBy(() -> show(label))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(message);
  }

  private static String show(Path path) {
    return Reads.show(Reads.read(path).data());
  }

  private static String attached(String columns) {
    String label =
        start(
                "^SCALE_TABLE = 51\n^MASS_SPECTRUM_TABLE = 52 /* data */\nROSETTA:COSIMA_SPECTRUM_SHOTS = 225000\nNOTE = \"two lines,\nEND\nof note\"\n")
            + table("SCALE_TABLE", 1, column("A", "ASCII_REAL", 1, 4, ""))
            + table("MASS_SPECTRUM_TABLE", 3, columns)
            + "END\n";
    return records(label + "\n".repeat(50 - (int) label.lines().count()) + "3.25\n") + ROWS;
  }

  private static String detached(String pointer, String columns) {
    return start("^TABLE = " + pointer + "\n") + table("TABLE", 3, columns) + "END\n";
  }

  private static String start(String more) {
    return "PDS_VERSION_ID = PDS3\nRECORD_TYPE = FIXED_LENGTH\nRECORD_BYTES = 40\n" + more;
  }

  private static String table(String name, int rows, String columns) {
    return "OBJECT = "
        + name
        + "\nINTERCHANGE_FORMAT = ASCII\nROWS = "
        + rows
        + "\nROW_BYTES = 40\n"
        + columns
        + "END_OBJECT = "
        + name
        + "\n";
  }

  private static String column(String name, String type, int start, int bytes, String more) {
    return "OBJECT = COLUMN\nNAME = "
        + name
        + "\nDATA_TYPE = "
        + type
        + "\nSTART_BYTE = "
        + start
        + "\nBYTES = "
        + bytes
        + "\n"
        + more
        + "END_OBJECT = COLUMN\n";
  }

  private static String records(String text) {
    return text.lines()
        .map(line -> line + " ".repeat(RECORD - 2 - line.length()) + "\r\n")
        .collect(Collectors.joining());
  }
}
