package org.winnow.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Named arrays of doubles that Java and Python both read, as files in a folder. Inputs of other
 * kinds may be put into the folder too.
 */
public record Exchange(Path folder) {
  private static final String SUFFIX = ".f64";

  Exchange child(String name) {
    try {
      return new Exchange(Files.createDirectories(folder.resolve(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void put(String name, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    try {
      Files.write(folder.resolve(name + SUFFIX), bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public double[] array(String name) {
    try {
      byte[] bytes = Files.readAllBytes(folder.resolve(name + SUFFIX));
      double[] values = new double[bytes.length / Double.BYTES];
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether every array of the other's answer is here too, bit for bit. */
  boolean holdsAnswerOf(Exchange other) throws IOException {
    try (Stream<Path> files = Files.list(other.folder)) {
      for (Path file : files.toList()) {
        String name = String.valueOf(file.getFileName());
        boolean isAnswer = name.endsWith(SUFFIX) && !name.startsWith(Cost.PREFIX);
        if (isAnswer && Files.mismatch(file, folder.resolve(name)) >= 0) {
          return false;
        }
      }
    }
    return true;
  }

  public double number(String name) {
    return array(name)[0];
  }
}
