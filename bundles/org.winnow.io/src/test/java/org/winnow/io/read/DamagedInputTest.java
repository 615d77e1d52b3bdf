package org.winnow.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import org.winnow.io.BadFileException;
import org.winnow.io.Reads;
import org.winnow.io.jcamp.JcampTest;
import org.winnow.io.pds.Pds3Test;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;

/** Cut or mutated input ends in a whole table or a message, under a cap on time and memory. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class DamagedInputTest {
  /** Far above any honest cost: it only tells a hang from a slow machine. */
  private static final Duration TIME_CAP = Duration.ofSeconds(30);

  private static final long ALLOCATION_CAP = 64 << 20;
  private static final List<String> SPLICES =
      List.of(
          "\"",
          "\n",
          "\r",
          ",",
          ";",
          "\t",
          " ",
          "#",
          "=",
          "(",
          ")",
          "-",
          ".",
          "e",
          "0",
          "999999999999",
          "\0",
          "\u00ff",
          "##",
          "/*",
          "s9",
          "?",
          "END",
          "''");
  private static final List<String> TEXTS =
      List.of(
          "Run 7\nGain: 2\nx;y;note\nnm;V;\n1,5;2.000,5;\"a\nb\"\n2,5;NaN;c\n3,5;4;\n\nEnd\n",
          "# t y\n1.0D+00  2\n2.0D+00  3\n3.0D+00  4\n",
          ",1,2,3,4,5,6,7,8\np,5,9,2,7,7,1,8,3\nq,6,1,4,4,9,0,2,5\n",
          "n,ok,list\n1,true,\"[1.0,NaN]\"\n\"\",,\n2,false,\"[]\"\n");

  private final Path folder = Files.createTempDirectory("damaged");
  private final Path path = folder.resolve("input");

  DamagedInputTest() throws IOException {}

  @AfterProperty
  void delete() throws IOException {
    Files.delete(path);
    Files.delete(folder);
  }

  @Property(seed = "1", tries = 800)
  void text(@ForAll long seed) {
    String[] settings = {
      "layout=auto",
      "layout=rows",
      "header-rows=2",
      "header-rows=0",
      "skip-lines=2",
      "last-line=2",
      "missing=*",
      "decimal=comma",
      "separator=tab",
      "text-columns=1"
    };
    Random random = new Random(seed);
    survives(
        TEXTS.get(random.nextInt(TEXTS.size())),
        random,
        settings[random.nextInt(2) * random.nextInt(settings.length)]);
  }

  @Property(seed = "2", tries = 400)
  void jcamp(@ForAll long seed) {
    Random random = new Random(seed);
    String peaks =
        "##TITLE=t\n##PEAK TABLE=(XY..XY)\n1,2 3,4\n##PEAK ASSIGNMENTS=(XYA)\n(1, 2, <a>)\n##END=\n";
    survives(List.of(JcampTest.SAMPLE, JcampTest.TUPLES, peaks).get(random.nextInt(3)), random);
  }

  @Property(seed = "3", tries = 400)
  void pds3(@ForAll long seed) {
    Random random = new Random(seed);
    String binary =
        Pds3Test.ATTACHED
            .replace("= ASCII ", "= BINARY")
            .replace("ASCII_INTEGER", "LSB_INTEGER  ")
            .replace("ASCII_REAL", "INTEGER   ");
    survives(random.nextBoolean() ? Pds3Test.ATTACHED : binary, random);
  }

  private void survives(String sound, Random random, String... settings) {
    StringBuilder text = new StringBuilder(sound);
    for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      String splice = SPLICES.get(random.nextInt(SPLICES.size()));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, at + random.nextInt(20));
        case 2 -> text.insert(at, text.substring(random.nextInt(at + 1), at));
        case 3 -> text.setCharAt(at, (char) random.nextInt(256));
        case 4, 5 -> text.replace(at, at + splice.length(), splice);
        default -> text.insert(at, splice);
      }
    }
    Reads.write(path, text.toString().getBytes(ISO_8859_1));
    long allocated =
        assertTimeoutPreemptively(TIME_CAP, () -> readAndCountBytes(text.toString(), settings));
    assertThat(allocated).as("%s", text).isLessThan(ALLOCATION_CAP);
  }

  private long readAndCountBytes(String text, String... settings) {
    try {
      Table table = Reads.read(path, settings).data();
      for (Column column : table.schema().columns()) {
        assertThat(table.cells(column.name()).size()).isEqualTo(table.rowCount());
        assertThat(table.cells(column.name()).type()).isEqualTo(column.type());
      }
    } catch (BadFileException e) {
      assertThat(e.getMessage())
          .contains(path.toString())
          .endsWith(".")
          .doesNotContain("Exception", "\n");
    } catch (RuntimeException e) {
      throw new AssertionError(List.of(settings) + "\n" + text, e);
    }
    // Each try has a thread of its own.
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }
}
