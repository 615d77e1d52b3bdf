package org.winnow.io.hdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The datasets of make_chunk_indexes.py. */
class ChunkIndexTest {
  private static final Set<Integer> WRITTEN = Set.of(0, 1, 2, 5, 6, 30, 39, 2100, 140_000);

  @Test
  void everyKindOfIndexGivesItsValuesAndItsGaps(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("indexes.h5");
    try (var packed = new GZIPInputStream(getClass().getResourceAsStream("chunk-indexes.h5.gz"))) {
      Files.copy(packed, file);
    }
    try (HdfSource source = HdfSource.open(file)) {
      assertThat(source.contents()).hasSize(14).allSatisfy(entry -> check(source, entry.name()));
    }
  }

  private static void check(HdfSource source, String name) {
    HdfSlices slices = source.slices(name, 0, 1, 2);
    int size = slices.rows() * slices.columns();
    double[][] values = new double[slices.rows()][slices.columns()];
    for (int slice :
        IntStream.concat(
                IntStream.range(0, 40), IntStream.of(1500, 2099, 2100, 135_000, 139_999, 140_000))
            .toArray()) {
      if (slice < slices.slices()) {
        double[] expected =
            IntStream.rangeClosed(1, size)
                .mapToDouble(i -> WRITTEN.contains(slice) ? slice * size + i : -1)
                .toArray();
        slices.read(slice, values);
        assertThat(Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray())
            .as("%s[%d]", name, slice)
            .containsExactly(expected);
        assertThat(
                source.numbers(
                    name, new long[] {slice, 0, 0}, new int[] {1, slices.rows(), slices.columns()}))
            .containsExactly(expected);
      }
    }
  }
}
