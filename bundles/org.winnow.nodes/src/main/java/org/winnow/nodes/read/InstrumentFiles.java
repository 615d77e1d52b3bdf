package org.winnow.nodes.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.family.ExampleData;
import org.winnow.nodes.family.Instrument;
import org.winnow.nodes.family.Simulation;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Panel;

/** Example data: one Raman band, saved as three different instruments would. */
final class InstrumentFiles {
  static final Instrument INSTRUMENT =
      new Instrument(
              "instrument-files",
              "Writes three spectra to the folder for files: a German spreadsheet export, tab-separated text under a header block, and JCAMP-DX.",
              Schema.of(Column.text("file"), Column.number("x"), Column.number("y")),
              Schema.of(Column.text("file"), Column.text("path"), Column.number("position")),
              Schema.EMPTY,
              InstrumentFiles::simulate)
          .writingFiles();

  private static final int POINTS = 600;
  private static final int FIRST_X = 1300;
  private static final int LAST_X = FIRST_X + POINTS - 1;

  private record Style(
      String file, Charset charset, String header, String row, Locale locale, String footer) {
    boolean isHeaderOf(Path path) {
      byte[] expected = header.getBytes(charset);
      try (InputStream in = Files.newInputStream(path)) {
        return Arrays.equals(in.readNBytes(expected.length), expected);
      } catch (IOException unreadable) {
        return false;
      }
    }
  }

  private static final List<Style> STYLES =
      List.of(
          new Style(
              "1-spreadsheet.csv",
              StandardCharsets.UTF_16LE,
              "\uFEFFProbe 1;\r\n;\r\nx;y\r\ncm-1;counts\r\n",
              "%.0f;%.2f\r\n",
              Locale.GERMAN,
              ";\r\n"),
          new Style(
              "2-spectrometer.txt",
              UTF_8,
              "Integration time: 2 s\nLaser: 532 nm\n>>>>>Begin data<<<<<\n",
              "%.1f\t%.2f\n",
              Locale.ROOT,
              ">>>>>End data<<<<<\n"),
          new Style(
              "3-library.jdx",
              UTF_8,
              "##TITLE=Sample 3\n##JCAMP-DX=4.24\n##DATA TYPE=RAMAN SPECTRUM\n##XUNITS=1/CM\n##FIRSTX="
                  + FIRST_X
                  + "\n##LASTX="
                  + LAST_X
                  + "\n##NPOINTS="
                  + POINTS
                  + "\n##XYDATA=(X++(Y..Y))\n",
              "%.0f %.2f\n",
              Locale.ROOT,
              "##END=\n"));

  private InstrumentFiles() {}

  private static void simulate(Simulation simulation) {
    Run run = simulation.run();
    try {
      Path folder = Files.createDirectories(simulation.folder());
      for (Style style : STYLES) {
        simulation.checkReplaceable(folder.resolve(style.file), style::isHeaderOf);
      }
      Panel panel = Panel.of("What the files hold").x("Raman shift (1/cm)").y("Counts");
      double[] x = IntStream.rangeClosed(FIRST_X, LAST_X).asDoubleStream().toArray();
      for (int index = 0; index < STYLES.size(); index++) {
        run.monitor().progress((double) index / STYLES.size());
        Style style = STYLES.get(index);
        double position = 1540 + 45 * index;
        double[] y = band(x, position, new Draws(simulation.seed(index)));
        Path file = folder.resolve(style.file);
        write(file, style, x, y);
        simulation
            .data()
            .write(
                Cells.of(ColumnType.TEXT, Collections.nCopies(POINTS, style.file)),
                Cells.of(x),
                Cells.of(y));
        simulation.truth().addRow(style.file, file.toString(), position);
        panel = panel.line(style.file, Ink.series(index), x, y);
      }
      Figure figure = Figure.of("Instrument files", panel);
      run.plot(() -> figure);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot write the example files ("
              + e.getMessage()
              + "). Choose another "
              + ExampleData.FOLDER.mention()
              + ".",
          e);
    }
  }

  /** Rounded to the two decimals that the files keep. */
  private static double[] band(double[] x, double position, Draws draws) {
    return DoubleStream.of(x)
        .map(
            at ->
                Math.rint(
                        100
                            * (50
                                + 200 / (1 + Math.pow((at - position) / 12, 2))
                                + 6 * draws.normal()))
                    / 100)
        .toArray();
  }

  private static void write(Path file, Style style, double[] x, double[] y) throws IOException {
    StringBuilder text = new StringBuilder(style.header);
    for (int i = 0; i < x.length; i++) {
      text.append(String.format(style.locale, style.row, x[i], y[i]));
    }
    Path draft = file.resolveSibling("." + style.file + ".part");
    try {
      Files.writeString(draft, text.append(style.footer), style.charset);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
