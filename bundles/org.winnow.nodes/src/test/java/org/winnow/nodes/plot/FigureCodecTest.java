package org.winnow.nodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class FigureCodecTest {
  private static final Figure SMALL =
      Figure.of("Å", Panel.of("p").x("t").logY().line("a", Ink.RESULT, new double[] {1, 2}));

  /** {@link #SMALL} laid out byte by byte from the format's description, not by the codec. */
  private static final String VERSION_1 =
      "V0ZJRwAAAAF4nGNgYGA63MrAwMDIAAGMMFwAIkoYGOp/QCRgNEQRuqj9ByRJBgYWH08/VxA7EUiwBbkGh/qEAFlMUIyuhQnGdkDYwQAABf8PWA==";

  @Test
  void everyLayerSurvivesARoundTrip() throws IOException {
    Figure figure = Figure.of("All", List.of(Gallery.curves(300), Gallery.areas().titled("two")));
    Figure copy = read(write(figure));
    assertThat(write(copy)).isEqualTo(write(figure));
    assertThat(copy.pages().get(1).title()).isEqualTo("two");
    assertThat(FigureRenderer.png(copy)).isEqualTo(FigureRenderer.png(figure));
  }

  @Test
  void versionOneStaysReadable() throws IOException {
    assertThat(read(Base64.getDecoder().decode(VERSION_1)))
        .usingRecursiveComparison()
        .withEqualsForType(Double::equals, Double.class)
        .isEqualTo(SMALL);
  }

  @Test
  void aLaterVersionIsNamedAsTheCause() throws IOException {
    byte[] bytes = write(SMALL);
    bytes[7]++;
    assertThatIOException().isThrownBy(() -> read(bytes)).withMessageContaining("later Winnow");
  }

  @Test
  void everyTruncationIsReportedAsDamage() throws IOException {
    byte[] bytes = write(SMALL);
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatIOException().isThrownBy(() -> read(cut)).withMessageContaining("damaged");
    }
  }

  private static byte[] write(Figure figure) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FigureCodec.write(figure, out);
    return out.toByteArray();
  }

  private static Figure read(byte[] bytes) throws IOException {
    return FigureCodec.read(new ByteArrayInputStream(bytes));
  }
}
