package org.winnow.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import org.winnow.io.Reads;
import org.winnow.io.csv.CsvWriter;
import org.winnow.io.format.NumberScanner;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** What is written reads back bit for bit. Each try builds its case from one seed. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RoundTripTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "run 1",
          " ",
          ",",
          ";",
          "\t",
          "\"",
          "'",
          "\n",
          "\r\n",
          "#",
          "% ",
          "=",
          "-",
          "007",
          "",
          "1,234",
          "[1.0]",
          "1.5",
          "NA",
          "true",
          "µ",
          "日本",
          "\uD83D\uDE00",
          "|",
          ": ",
          "//");
  private static final List<String> NAMES =
      List.of(
          "x",
          "counts",
          "m/z",
          "t (µs)",
          "a, b",
          "=f",
          "400",
          "#n",
          "s",
          "V",
          "Time: start",
          "none",
          "a;b");

  private final Path path = Files.createTempFile("round-trip", ".txt");

  RoundTripTest() throws IOException {}

  @AfterProperty
  void delete() throws IOException {
    Files.delete(path);
  }

  @Property(seed = "1", tries = 300)
  void ourOwnCsv(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(12);
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<Column> columns = new ArrayList<>();
    List<Cells> cells = new ArrayList<>();
    for (String name : names.subList(0, 1 + random.nextInt(5))) {
      ColumnType type = ColumnType.values()[random.nextInt(5)];
      int sure = random.nextInt(rows);
      columns.add(new Column(name, type));
      cells.add(
          Cells.of(
              type,
              IntStream.range(0, rows)
                  .mapToObj(
                      row -> row != sure && random.nextInt(4) == 0 ? null : value(type, random))
                  .toList()));
    }
    Table table = Table.of(new Schema(columns), cells.toArray(Cells[]::new));
    try (OutputStream out = Files.newOutputStream(path)) {
      CsvWriter.write(table, out);
    }
    String text = Files.readString(path);
    DataFile[] read = new DataFile[1];
    assertThatCode(() -> read[0] = DataFiles.read(path)).as("%s", text).doesNotThrowAnyException();
    assertThat(read[0].data().schema()).as("%s", text).isEqualTo(table.schema());
    for (String name : table.schema().names()) {
      assertThat(read[0].data().cells(name)).as("%s", text).isEqualTo(table.cells(name));
    }
    assertThat(read[0].warnings()).as("%s", text).isEmpty();
  }

  @Property(seed = "2", tries = 150)
  void anyMixOfDialectHeaderAndEncoding(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = pick(random, List.of(",", ";", "\t", "   "));
    Locale locale = separator.equals(",") || random.nextBoolean() ? Locale.ROOT : Locale.GERMAN;
    String format = pick(random, List.of("%.2f", "%.5f", "%.16e"));
    String end = pick(random, List.of("", separator)) + pick(random, List.of("\n", "\r\n", "\r"));
    String header =
        pick(random, List.of("", "x|y\n", "# x|y\n", "x|y\nnm|counts\n", "\"x\"|\"y\"\n"));
    StringBuilder text =
        new StringBuilder(
            pick(
                    random,
                    List.of(
                        "",
                        "Sample 4 of 12, cut, annealed\n\n",
                        "Gain: 2,5\nDate: 1.2.2026\n",
                        "# by hand, I think, at 9; 3 scans; cold\n"))
                + header);
    double[][] values = new double[2][2 + random.nextInt(40)];
    for (int row = 0; row < values[0].length; row++) {
      double[] exact = {100 + 0.37 * row, random.nextGaussian() * 500};
      for (int c = 0; c < 2; c++) {
        values[c][row] = Double.parseDouble(String.format(Locale.ROOT, format, exact[c]));
        text.append(String.format(locale, format, exact[c])).append(c == 0 ? "|" : "\n");
      }
    }
    String saved =
        text.append(pick(random, List.of("", "\n", "End of scan 3\n")))
            .toString()
            .replace("|", separator)
            .replace("\n", end);
    Reads.write(
        path,
        saved.getBytes(
            pick(random, List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE))));
    Table table = DataFiles.read(path).data();
    assertThat(table.schema().names()).as("%s", saved).containsExactly("x", "y");
    assertThat(table.numbers("x")).as("%s", saved).containsExactly(values[0]);
    assertThat(table.numbers("y")).as("%s", saved).containsExactly(values[1]);
  }

  @Property(seed = "3", tries = 100)
  void numbersRoundAsInTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    NumberScanner scanner = new NumberScanner();
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      double value = Math.abs(finite(random));
      BigDecimal tie =
          new BigDecimal(value).add(new BigDecimal(Math.ulp(value)).divide(BigDecimal.valueOf(2)));
      String digits = Long.toUnsignedString(random.nextLong() >>> random.nextInt(30));
      for (String text :
          List.of(
              Double.toString(value),
              tie.round(new MathContext(17 + i % 5)).toString(),
              digits + "e" + (random.nextInt(700) - 360),
              digits + ".5")) {
        if (!scanner.scan(text) || scanner.number() != Double.parseDouble(text)) {
          wrong.add(text);
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Property(seed = "4", tries = 100)
  void jcampDifferencesAndRepeats(@ForAll long seed) {
    Random random = new Random(seed);
    List<Double> y = new ArrayList<>(List.of((double) random.nextInt(2000) - 1000));
    StringBuilder data = new StringBuilder();
    for (int line = random.nextInt(6); line >= 0; line--) {
      data.append(y.size() - 1)
          .append(letter(y.get(y.size() - 1).intValue(), "@ABCDEFGHI", "@abcdefghi"));
      for (int run = random.nextInt(6); run >= 0; run--) {
        int step = random.nextInt(3) * (random.nextInt(400) - 200);
        int times = 1 + random.nextInt(2) * random.nextInt(30);
        data.append(letter(step, "%JKLMNOPQR", "%jklmnopqr"))
            .append(times > 1 ? letter(times, " STUVWXYZs", "") : "");
        IntStream.range(0, times).forEach(i -> y.add(y.get(y.size() - 1) + step));
      }
      data.append('\n');
    }
    Reads.write(
        path,
        "##TITLE=t\n##FIRSTX=0\n##DELTAX=1\n##NPOINTS="
            + y.size()
            + "\n##XYDATA=(X++(Y..Y))\n"
            + data
            + "##END=\n");
    assertThat(DataFiles.read(path).data().cells("y")).isEqualTo(Cells.of(ColumnType.NUMBER, y));
  }

  private static String letter(int value, String positive, String negative) {
    String digits = Integer.toString(Math.abs(value));
    return (value < 0 ? negative : positive).charAt(digits.charAt(0) - '0') + digits.substring(1);
  }

  private static Object value(ColumnType type, Random random) {
    return switch (type) {
      case NUMBER ->
          pick(
              random,
              List.of(
                  finite(random), random.nextInt(9999) / 1000.0, -0.0, Double.NEGATIVE_INFINITY));
      case INTEGER -> random.nextLong() >> random.nextInt(64);
      case FLAG -> random.nextBoolean();
      case LIST ->
          DoubleStream.generate(() -> random.nextInt(5) == 0 ? Double.NaN : finite(random))
              .limit(random.nextInt(4))
              .toArray();
      default ->
          Stream.generate(() -> pick(random, PIECES))
              .limit(1 + random.nextInt(3))
              .collect(Collectors.joining());
    };
  }

  private static double finite(Random random) {
    double value = Double.longBitsToDouble(random.nextLong());
    return Double.isFinite(value) ? value : 1;
  }

  private static <T> T pick(Random random, List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
