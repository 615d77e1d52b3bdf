package org.winnow.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.io.Reads;
import org.winnow.io.read.DataFile;
import org.winnow.io.table.ColumnType;

/** Each form in which a table is saved gives the same result as the clean file, with no warning. */
class TextFormsTest {
  private static final String HEAD = "time,signal,n\n";
  private static final String ROWS = "0.5,-1250.25,3\n1.5,0.004,1\n2.5,17.5,2\n";
  private static final String CLEAN = HEAD + ROWS;
  private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');
  private static final String EXPECTED =
      "time=[0.5, 1.5, 2.5] signal=[-1250.25, 0.004, 17.5] n=[3, 1, 2]";

  @TempDir Path folder;

  static Stream<Arguments> forms() {
    return Stream.of(
        arguments("clean", CLEAN),
        arguments("semicolons", CLEAN.replace(',', ';')),
        arguments("tabs", CLEAN.replace(',', '\t')),
        arguments("doubled tabs", CLEAN.replace(",", "\t\t")),
        arguments("bars", CLEAN.replace(",", " | ")),
        arguments("aligned", "  " + CLEAN.replace(",", "    ").replace("\n", " \n  ")),
        arguments("comma and tab", CLEAN.replace(",", ",\t")),
        arguments("comma and space", CLEAN.replace(",", ", ")),
        arguments("decimal commas", GERMAN),
        arguments("decimal commas, tabs", GERMAN.replace(';', '\t')),
        arguments("decimal commas, spaces", GERMAN.replace(';', ' ')),
        arguments(
            "decimal commas in quotes",
            GERMAN.replaceAll("(-?\\d+,\\d+)", "\"$1\"").replace(';', ',')),
        arguments("thousands points", GERMAN.replace("1250", "1.250")),
        arguments("thousands spaces", GERMAN.replace("1250", "1\u00a0250")),
        arguments("thousands commas", CLEAN.replace("-1250.25", "\"-1,250.25\"")),
        arguments("all quoted", CLEAN.replaceAll("([^,\n]+)", "\"$1\"")),
        arguments("data quoted", HEAD + ROWS.replaceAll("([^,\n]+)", "\"$1\"")),
        arguments("Windows", CLEAN.replace("\n", "\r\n") + "\u001a"),
        arguments("padded with zero bytes", "Run\0 7\n" + CLEAN + "\0".repeat(200)),
        arguments("old Mac", CLEAN.replace('\n', '\r')),
        arguments("mixed ends", CLEAN.replace("3\n", "3\r\r\n").replace("1\n", "1\r").strip()),
        arguments("sep line", "sep=;\n" + GERMAN),
        arguments("title", "Run 7, sample B\n\n" + CLEAN),
        arguments("spreadsheet title", "Report,,\n,,\n" + CLEAN),
        arguments("unclosed quote in title", "\"Sample 5\n" + CLEAN),
        arguments("entries", "Gain: 12\nLaser = 532 nm\n".repeat(30) + CLEAN),
        arguments("block of pairs", "Points,1024\nGain,2.5\n".repeat(10) + CLEAN),
        arguments("count line", "3\n" + CLEAN),
        arguments(
            "comments", "# 1,2,3\n% made today\n" + CLEAN.replace("3\n", "3\n# 9,9,9\n// pause\n")),
        arguments("remark after a row", CLEAN.replace(',', ' ').replace("3\n", "3 # odd\n")),
        arguments("header behind #", "# Source: bench 2\n# " + CLEAN.replace(',', ' ')),
        arguments(
            "header behind # with gaps", "#time\t\t#signal\t\t#n\n" + ROWS.replace(',', '\t')),
        arguments("comment under header", HEAD + "# warm\n" + ROWS),
        arguments("rule under header", (HEAD + "-----,------,---\n" + ROWS).replace(',', ' ')),
        arguments("units", HEAD + "ms,mV,counts\n" + ROWS),
        arguments("bracketed units", HEAD + "[furlong],(a.u.),\n" + ROWS),
        arguments("dashes for units", HEAD + "-,-,-\n" + ROWS),
        arguments("units and comments rows", HEAD + "s,V,1\nstart,raw,raw\n" + ROWS),
        arguments("group row", "Axis,Values,\n" + CLEAN),
        arguments("padded names", " time , signal , n \n" + ROWS),
        arguments("trailing separators", CLEAN.replace("\n", ",\n")),
        arguments("trailing separators in data", HEAD + ROWS.replace("\n", ",,\n")),
        arguments("margin", "," + CLEAN.replace("\n", "\n,")),
        arguments("empty rows", CLEAN.replace("3\n", "3\n,,\n  \n\n") + ",,\n"),
        arguments("footer", CLEAN + "\nEnd of data\nOperator,B\nPoints,3\n"),
        arguments("totals", CLEAN + "Total,-1232.746,6\n"),
        arguments("code fence", "```csv\n" + CLEAN + "```\n"),
        arguments("Fortran", HEAD + "5.0D-01,-0.125025d+04,3\n1.5,.4D-2,+1\n2.5,0.175+002,2\n"),
        arguments("typeset minus", CLEAN.replace('-', '\u2212')));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void readsLikeTheCleanFile(String form, String text) {
    DataFile file = Reads.read(Reads.write(folder.resolve("t.dat"), text));
    assertThat(Reads.show(file.data())).isEqualTo(EXPECTED);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void findsTheEncoding(String charset, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + CLEAN.replace("time", "t (µs)");
    DataFile file =
        Reads.read(Reads.write(folder.resolve("t.csv"), text.getBytes(Charset.forName(charset))));
    assertThat(Reads.show(file.data())).isEqualTo(EXPECTED.replace("time", "t (µs)"));
    assertThat(file.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @Test
  void anotherCodePageIsNamed() {
    Path path =
        Reads.write(
            folder.resolve("t.csv"),
            CLEAN.replace("time", "время").getBytes(Charset.forName("windows-1251")));
    assertThat(Reads.read(path).warnings()).singleElement().asString().contains("--encoding");
    assertThat(Reads.read(path, "encoding=windows-1251").data().schema().names())
        .startsWith("время");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "NaN", "-nan", "NA", "n/a", "#N/A", "#DIV/0!", "null", "None", "-", "--", "?",
        "1.#QNAN", "-1.#IND", "******"
      })
  void aMissingValueKeepsItsRow(String spelling) {
    String text = "x,y\n" + spelling + ",1\n2," + spelling + "\n" + spelling + ",3\n4,4\n";
    assertThat(Reads.show(Reads.read(Reads.write(folder.resolve("t.csv"), text)).data()))
        .isEqualTo("x=[null, 2, null, 4] y=[1, null, 3, 4]");
  }

  @Test
  void whatSurroundsTheTableIsMetadata() {
    String text =
        "Run 7\n# Shots: 1200\nGain,2.5\n\n" + HEAD + "ms,mV,-\n" + ROWS + "\nStatus = done\n";
    DataFile file = Reads.read(Reads.write(folder.resolve("t.csv"), text));
    assertThat(Reads.notes(file))
        .contains(
            "comment=Run 7",
            "Gain=2.5",
            "unit.time=ms",
            "Status=done",
            "read.separator=comma",
            "read.first-data-line=7");
    assertThat(file.variables()).containsEntry("shots", 1200);
  }

  @ParameterizedTest
  @CsvSource({"de-DE,Europe/Berlin", "tr-TR,Pacific/Kiritimati", "ar-EG,America/St_Johns"})
  void theLocaleAndTimeZoneDoNotMatter(String language, String zone) {
    Locale locale = Locale.getDefault();
    TimeZone timeZone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      TimeZone.setDefault(TimeZone.getTimeZone(zone));
      Path path = Reads.write(folder.resolve("t.csv"), "ID;TIME\n1;INF\n2;NIL\n3;1234,5\n");
      DataFile file = Reads.read(path, "separator=semicolon", "decimal=point", "text-columns=id");
      assertThat(Reads.show(file.data())).isEqualTo("ID=[1, 2, 3] TIME=[Infinity, null, 1234.5]");
      assertThat(file.data().schema().get(0).type()).isEqualTo(ColumnType.TEXT);
      assertThat(Reads.notes(file)).contains("read.separator=semicolon", "read.first-data-line=2");
      Path jcamp =
          Reads.write(
              folder.resolve("t.jdx"),
              "##title=i\n##firstx=1.5\n##lastx=2\n##npoints=2\n##xydata=(x++(y..y))\n1.5 3 4\n##end=\n");
      assertThat(Reads.show(Reads.read(jcamp).data())).isEqualTo("x=[1.5, 2.0] y=[3.0, 4.0]");
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(timeZone);
    }
  }
}
