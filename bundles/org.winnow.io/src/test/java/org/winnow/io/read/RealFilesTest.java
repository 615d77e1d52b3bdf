package org.winnow.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.io.Reads;
import org.winnow.io.SharedData;
import org.winnow.io.table.Table;

/**
 * Expected values are from NumPy, a separate JCAMP-DX decoder in Python, and the files' sources.
 */
class RealFilesTest {
  @ParameterizedTest
  @CsvSource({
    "events/germanium.csv, 16384, 3, 134209536.0, 2823515514.0",
    "events/isoltrap.csv, 24067, 2, 576704767912.4, 943281374181.0",
    "spectra/calorimeter-pulses.csv, 1024, 11, 2681733.12, 2164412054.0",
    "spectra/schottky.csv, 1024, 4, -195312.5, 1586.4430329361169",
    "spikes/ftir-interferogram.csv, 14728, 2, 108449628.0, 1161212.1853962122",
    "tof/titanium.csv, 30001, 3, 750025000.0, 254160473.0",
    "spikes/raman-graphene.txt, 2421, 2, 5144625.0, 1709205234.61985",
    "tof/mass-62.txt, 1721, 2, 106609.20037509792, 64810686.0",
    "formats/iontof-spectrum.txt, 7124, 3, 5075137592.0, 18119983763.0",
    "formats/iontof-depth-profile.txt, 165, 110, 13695.0, 6421.414589999999",
    "formats/jcamp/dupdec1.jdx, 3951, 2, 9581175.0, 475416361.11",
    "formats/jcamp/o01.jdx, 8192, 2, 8147331.997696002, 1058338734.056268",
    "formats/jcamp/sqzdupd1.jdx, 18669, 2, 51339631.63854, 157668360.83928385"
  })
  void readsWithNoSettingAndNoWarning(
      String name, int rows, int columns, double sumOfFirst, double momentOfLast) {
    DataFile file = DataFiles.read(SharedData.file(name));
    Table data = file.data();
    assertThat(file.warnings()).isEmpty();
    assertThat(data.rowCount()).isEqualTo(rows);
    assertThat(data.schema().columns()).hasSize(columns).allMatch(c -> c.type().isNumeric());
    assertThat(sum(data, data.schema().get(0).name()))
        .isCloseTo(sumOfFirst, withinPercentage(1e-11));
    double[] last = data.numbers(data.schema().get(columns - 1).name());
    assertThat(IntStream.range(0, rows).mapToDouble(i -> (i + 1) * last[i]).sum())
        .isCloseTo(momentOfLast, withinPercentage(1e-11));
  }

  @ParameterizedTest
  @ValueSource(strings = {"o02", "o03", "o04", "o05"})
  void theJcampEncodingsAgreeBitForBit(String name) {
    Table plain = read("formats/jcamp/o01.jdx").data();
    Table packed = read("formats/jcamp/" + name + ".jdx").data();
    assertThat(packed.cells("x")).isEqualTo(plain.cells("x"));
    assertThat(packed.cells("y")).isEqualTo(plain.cells("y"));
  }

  @Test
  void headersGiveNamesAndMetadata() {
    assertThat(read("spikes/raman-graphene.txt").data().schema().names()).containsExactly("x", "y");
    assertThat(read("tof/mass-62.txt").data().schema().names()).containsExactly("x", "y");
    assertThat(Reads.notes(read("tof/mass-62.txt")))
        .contains("Number of Spectra=804", "comment=laser on");
    assertThat(read("formats/iontof-spectrum.txt").data().schema().names())
        .containsExactly("Channel", "m/z", "Intensity");
    assertThat(read("formats/iontof-depth-profile.txt").data().schema().names())
        .startsWith(
            "Data Point #",
            "Sputter Time (s)",
            "Dose (ions)",
            "Fluence (ions/cm^2)",
            "total Intensity",
            "Ag_3+ Intensity");
  }

  @Test
  void titaniumHasItsFiveIsotopes() {
    Table data = read("tof/titanium.csv").data();
    double[] mz = data.numbers("mz");
    double[] counts = data.numbers("counts");
    assertThat(
            DoubleStream.of(45.9526, 46.9518, 47.9479, 48.9479, 49.9448)
                .map(
                    mass ->
                        IntStream.range(0, mz.length)
                            .filter(i -> Math.abs(mz[i] - mass) < 0.25)
                            .mapToDouble(i -> counts[i])
                            .sum())
                .toArray())
        .containsExactly(1937, 1792, 13895, 1411, 1265);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LBL", "TAB"})
  void pdsProductsOpenByLabelOrByTable(String extension) {
    Table moments = read("formats/pds3/ELE_MOM." + extension).data();
    assertThat(moments.rowCount()).isEqualTo(2278);
    assertThat(moments.cells("TIME").text(0)).isEqualTo("1979-07-06T00:00:42.687Z");
    assertThat(sum(moments, "ELE_DEN")).isCloseTo(7835.35956, within(1e-8));
    assertThat(sum(moments, "ELE_TEMP")).isCloseTo(2405759.4, within(1e-8));
    Table power = read("formats/pds3/PWR02176_01." + extension).data();
    assertThat(power.rowCount()).isEqualTo(268);
    assertThat(
            power.schema().names().stream().skip(1).mapToDouble(name -> sum(power, name)).toArray())
        .containsExactly(
            new double[] {
              282134733606.7207,
              56755,
              190110,
              80855,
              112370,
              93825,
              54680,
              196865,
              234877.9075063,
              208955.6012905
            },
            within(1e-4));
  }

  @Test
  void aTofwerkDatasetIsReadByPath() {
    Path path = SharedData.file("formats/tofwerk-gold.h5");
    assertThatThrownBy(() -> DataFiles.read(path))
        .hasMessageContainingAll("--table", "FullSpectra/TofData [1 x 1 x 200 x 41984]");
    Table peaks = Reads.read(path, "table=/PeakData/PeakData").data();
    assertThat(peaks.schema().names()).containsExactly("spectrum", "x", "y");
    assertThat(peaks.rowCount()).isEqualTo(200 * 315);
    assertThat(Reads.read(path, "table=PeakData/PeakTable").data().schema().names())
        .startsWith("label", "mass");
  }

  private static DataFile read(String name) {
    return DataFiles.read(SharedData.file(name));
  }

  private static double sum(Table table, String column) {
    return DoubleStream.of(table.numbers(column)).sum();
  }
}
