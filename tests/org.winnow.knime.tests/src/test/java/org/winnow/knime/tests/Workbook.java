package org.winnow.knime.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The least Excel workbook: one column, signal, with 0.5, 2.25 and -3. */
final class Workbook {
  private static final Map<String, String> PARTS =
      Map.of(
          "[Content_Types].xml",
          """
          <Types xmlns="$/package/2006/content-types"><Override PartName="/xl/workbook.xml"
            ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/>
            <Override PartName="/xl/styles.xml"
            ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"/>
          </Types>
          """,
          "xl/styles.xml",
          """
          <styleSheet xmlns="$/spreadsheetml/2006/main"><cellXfs><xf numFmtId="0"/></cellXfs></styleSheet>
          """,
          "xl/workbook.xml",
          """
          <workbook xmlns="$/spreadsheetml/2006/main" xmlns:r="$/officeDocument/2006/relationships">
            <sheets><sheet name="One" sheetId="1" r:id="rId1"/></sheets>
          </workbook>
          """,
          "xl/_rels/workbook.xml.rels",
          """
          <Relationships xmlns="$/package/2006/relationships"><Relationship Id="rId1"
            Type="$/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.xml"/>
          </Relationships>
          """,
          "xl/worksheets/sheet1.xml",
          """
          <worksheet xmlns="$/spreadsheetml/2006/main"><sheetData>
            <row r="1"><c r="A1" t="inlineStr"><is><t>signal</t></is></c></row>
            <row r="2"><c r="A2"><v>0.5</v></c></row>
            <row r="3"><c r="A3"><v>2.25</v></c></row>
            <row r="4"><c r="A4"><v>-3</v></c></row>
          </sheetData></worksheet>
          """);

  private Workbook() {}

  static void write(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : PARTS.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        String xml = part.getValue().replace("$", "http://schemas.openxmlformats.org");
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
