package org.winnow.io.jcamp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.io.BadFileException;
import org.winnow.io.Reads;
import org.winnow.io.read.DataFile;

public class JcampTest {
  /** The values 1, 2, 3, 3, 2, 1, 0, -1, -2, -3 in the forms that the standard shows. */
  private static final String HEAD =
      "##TITLE=t\n##JCAMP-DX=4.24\n##FIRSTX=1\n##LASTX=10\n##YFACTOR=0.5\n##NPOINTS=10\n##XYDATA=(X++(Y..Y))\n";

  public static final String SAMPLE = HEAD + "1AJT%\n4CjX\n10c\n##END=\n";
  public static final String TUPLES =
      """
      ##TITLE=fid
      ##JCAMP-DX=5.0
      ##NTUPLES=NMR FID
      ##VAR_NAME=TIME, FID/REAL, FID/IMAG, PAGE NUMBER
      ##SYMBOL=X, R, I, N
      ##VAR_DIM=2, 2, 2, 2
      ##FIRST=0, 2, 30, 1
      ##LAST=0.5, 4, 40, 2
      ##FACTOR=0.5, 2, 10, 1
      ##PAGE=N=1
      ##DATA TABLE=(X++(R..R)), XYDATA
      0AB
      ##PAGE=N=2
      ##DATA TABLE=(X++(I..I)), XYDATA
      0CD
      ##END NTUPLES=NMR FID
      ##END=
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1 2 3 3 2 1 0 -1 -2 -3",
        "1 1.0E00 .2E1 3 3 2\n6 1e+0 0 -1 -2 -3",
        "1,1.0E0,.2E1,3,3,2,1,0,-1,-2,-3",
        "1+1+2+3+3+2+1+0-1-2-3",
        "1,1,2,3,3,2,1,0,-1,-2,-3,",
        "1ABCCBA@abc",
        "1AJJ%jjjjjj\n10c",
        "1AJT%jX",
        "1ABCT $$ note\n5Bj\n6A@abc"
      })
  void everyEncodingGivesTheSameValues(String lines) {
    DataFile file = read(HEAD + lines + "\n##END=\n");
    assertThat(file.data().numbers("x")).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    assertThat(file.data().numbers("y"))
        .containsExactly(0.5, 1, 1.5, 1.5, 1, 0.5, 0, -0.5, -1, -1.5);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "XYPOINTS=(XY..XY)\n1.5, 2; 3, ?",
        "PEAK TABLE=(XYW..XYW)\n1.5,2,9 3,?,9",
        "PEAK TABLE=(XYW..XYW)\n1.5,2,\n3,?,",
        "PEAK TABLE=(XYW..XYW)\n1.5,2; 3,?",
        "NPOINTS=2\n##XYPOINTS=(XY..XY)\n1.5 2 3\n?",
        "PEAK ASSIGNMENTS=(XYA)\n(1.5,\n2, <C(1)\nand C(2)>)\n(3, , <c>)",
        "PEAK ASSIGNMENTS=(XYA)\n(1.5, 2, <a, (b)>)\n(3, , <c>)"
      })
  void listedPointsAreRead(String record) {
    assertThat(Reads.show(read("##TITLE=t\n##JCAMP-DX=5\n##" + record + "\n##END=\n").data()))
        .isEqualTo("x=[1.5, 3.0] y=[2.0, null]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PEAK TABLE=(XY..XY)\n1,2,0.1\n3,4,0.1",
        "PEAK ASSIGNMENTS=(XYA)\n(1, 2, <a)\n(3, 4, <b>)",
        "PEAK ASSIGNMENTS=(XYA)\n(1, 2, <a>)\n(3, 4"
      })
  void pointsThatDoNotFitTheirFormAreRefused(String record) {
    assertThatThrownBy(() -> read("##TITLE=t\n##JCAMP-DX=5\n##" + record + "\n##END=\n"))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void pagesAndBlocksBecomeGroupsOrAreChosen() {
    assertThat(Reads.show(read(TUPLES).data()))
        .isEqualTo(
            "spectrum=[N=1 FID/REAL, N=1 FID/REAL, N=2 FID/IMAG, N=2 FID/IMAG] x=[0.0, 0.5, 0.0, 0.5] y=[2.0, 4.0, 30.0, 40.0]");
    String linked =
        "##TITLE=all\n##JCAMP-DX=5\n##BLOCKS=2\n"
            + SAMPLE
            + "##TITLE=peaks\n##PEAK TABLE=(XY..XY)\n7,8\n##END=\n##END=\n";
    assertThat(Reads.values(read(linked).data().cells("spectrum")))
        .hasSize(11)
        .startsWith("t")
        .endsWith("peaks");
    assertThat(Reads.show(read(linked, "table=Peaks").data())).isEqualTo("x=[7.0] y=[8.0]");
  }

  @ParameterizedTest
  @CsvSource({
    "4CjX, 4DjX, check value",
    "'4CjX\n10c', 4Cj, declares 10 points",
    "jX, js99999999999, more points",
    "NPOINTS=10, NPOINTS=1e12, limit is",
    "JT, J*, not JCAMP-DX data",
    "YFACTOR=0.5, YFACTOR=half, not a number"
  })
  void damageIsRefused(String sound, String damaged, String message) {
    assertThatThrownBy(() -> read(SAMPLE.replace(sound, damaged)))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anAxisThatTheLinesContradictIsWarnedOf() {
    assertThat(read(SAMPLE.replace("FIRSTX=1", "FIRSTX=9")).warnings())
        .singleElement()
        .asString()
        .contains("Check the axis");
  }

  private DataFile read(String text, String... settings) {
    return Reads.read(Reads.write(folder.resolve("t.txt"), text), settings);
  }
}
