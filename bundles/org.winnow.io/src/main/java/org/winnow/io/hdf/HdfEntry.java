package org.winnow.io.hdf;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A dataset or an attribute, without its values.
 *
 * @param name "group/dataset"; "group/dataset@unit" for an attribute, "@unit" for one of the root
 * @param shape the length of each axis, slowest first; empty for a single value
 */
public record HdfEntry(String name, boolean isAttribute, List<Long> shape, Content content) {
  /** What the values are. */
  public enum Content {
    INTEGERS,
    NUMBERS,
    TEXT,
    /** Records with named members. */
    COMPOUND,
    OTHER
  }

  public boolean isNumeric() {
    return content == Content.INTEGERS || content == Content.NUMBERS;
  }

  /** The number of values; a double, because a file can declare more than a long holds. */
  public double size() {
    return shape.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
  }

  /** Such as "spectra [200 x 4096]". */
  @Override
  public String toString() {
    return shape.isEmpty()
        ? name
        : shape.stream().map(String::valueOf).collect(Collectors.joining(" x ", name + " [", "]"));
  }
}
