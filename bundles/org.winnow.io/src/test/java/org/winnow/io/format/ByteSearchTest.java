package org.winnow.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ByteSearchTest {
  @Test
  void agreesWithAPlainSearchInEveryRange() {
    var random = new Random(1);
    byte[] alphabet = {',', '\t', '-', '+', 8, 0, (byte) (',' | 0x80), -1, '1', '2', '3', '4'};
    for (int trial = 0; trial < 100; trial++) {
      byte[] bytes = new byte[random.nextInt(40)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = alphabet[random.nextInt(alphabet.length)];
      }
      for (int from = 0; from <= bytes.length; from++) {
        for (int to = from; to <= bytes.length; to++) {
          int expected =
              IntStream.range(from, to)
                  .filter(i -> bytes[i] == ',' || bytes[i] == '\t')
                  .findFirst()
                  .orElse(to);
          assertThat(ByteSearch.either(bytes, from, to, (byte) ',', (byte) '\t'))
              .isEqualTo(expected);
        }
      }
    }
  }
}
