package org.winnow.io.hdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.dataset.ChunkedDataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The datasets of make_filters.py. */
class ChunkFilterTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void copy() throws IOException {
    file = folder.resolve("filters.h5");
    try (var stored = getClass().getResourceAsStream("filters.h5")) {
      Files.copy(stored, file);
    }
  }

  @Test
  void checksumsMayFollowAnyCompressorEvenOneThatWasSkipped() {
    double[] expected =
        IntStream.range(-51, 51).mapToDouble(i -> 37 * Math.max(0, i) % 256).toArray();
    try (HdfSource source = HdfSource.open(file)) {
      assertThat(source.contents())
          .hasSize(6)
          .allSatisfy(entry -> assertThat(source.numbers(entry.name())).containsExactly(expected));
    }
  }

  @Test
  void aChunkThatFailsItsFletcherChecksumIsRefused() throws IOException {
    spoilLastByteOfChunk("array-plain", 1, 0);
    assertRefused("array-plain", "fails its checksum");
  }

  @Test
  void aChunkThatFailsZlibsChecksumIsRefused() throws IOException {
    Files.delete(file);
    try (var hdf = HdfFile.write(file)) {
      var deflated = DatasetCreationOptions.builder().chunkDimensions(3).deflate(4).build();
      hdf.putDataset("deflated", new int[] {1, 2, 3}, deflated);
    }
    spoilLastByteOfChunk("deflated", 0);
    assertRefused("deflated", "does not inflate");
  }

  private void spoilLastByteOfChunk(String name, int... origin) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    try (HdfFile hdf = HdfFile.fromBytes(bytes.clone())) {
      var dataset = (ChunkedDataset) hdf.getDatasetByPath(name);
      String chunk = ISO_8859_1.decode(dataset.getRawChunkBuffer(origin)).toString();
      bytes[new String(bytes, ISO_8859_1).indexOf(chunk) + chunk.length() - 1] ^= 1;
    }
    Files.write(file, bytes);
  }

  private void assertRefused(String name, String cause) {
    try (HdfSource source = HdfSource.open(file)) {
      assertThatThrownBy(() -> source.numbers(name)).hasMessageContainingAll("damaged", cause);
    }
  }
}
