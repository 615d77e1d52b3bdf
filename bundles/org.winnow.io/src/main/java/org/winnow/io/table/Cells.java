package org.winnow.io.table;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive cells of one column, in a primitive array. Arrays are shared, not copied: nobody
 * changes one after handing it in or getting it out.
 */
public final class Cells {
  /** Marks a missing whole number; a missing number is NaN, and missing text or list is null. */
  public static final long MISSING_INTEGER = Long.MIN_VALUE;

  private static final byte MISSING_FLAG = -1;

  private final ColumnType type;
  private final Object array;
  private final int size;

  Cells(ColumnType type, Object array) {
    this.type = type == ColumnType.OTHER ? ColumnType.TEXT : type;
    this.array = array;
    this.size = Array.getLength(array);
  }

  public static Cells of(double[] numbers) {
    return new Cells(ColumnType.NUMBER, numbers);
  }

  public static Cells of(long[] integers) {
    return new Cells(ColumnType.INTEGER, integers);
  }

  public static Cells of(@Nullable String[] texts) {
    return new Cells(ColumnType.TEXT, texts);
  }

  public static Cells of(double[] @Nullable [] lists) {
    return new Cells(ColumnType.LIST, lists);
  }

  public static Cells of(boolean[] flags) {
    byte[] bytes = new byte[flags.length];
    for (int row = 0; row < flags.length; row++) {
      bytes[row] = (byte) (flags[row] ? 1 : 0);
    }
    return new Cells(ColumnType.FLAG, bytes);
  }

  /** From boxed values, as {@link #get} returns them. Null is missing. */
  public static Cells of(ColumnType type, List<? extends @Nullable Object> values) {
    Cells cells = missing(type, values.size());
    for (int row = 0; row < cells.size; row++) {
      Object value = values.get(row);
      if (value != null) {
        cells.set(row, value);
      }
    }
    return cells;
  }

  public static Cells missing(ColumnType type, int size) {
    Cells cells = allocate(type, size);
    if (cells.array instanceof double[] numbers) {
      Arrays.fill(numbers, Double.NaN);
    } else if (cells.array instanceof long[] integers) {
      Arrays.fill(integers, MISSING_INTEGER);
    } else if (cells.array instanceof byte[] flags) {
      Arrays.fill(flags, MISSING_FLAG);
    }
    return cells;
  }

  public static Cells concat(ColumnType type, List<Cells> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Cells whole = allocate(type, parts.stream().mapToInt(Cells::size).reduce(0, Math::addExact));
    int offset = 0;
    for (Cells part : parts) {
      System.arraycopy(part.array, 0, whole.array, offset, part.size);
      offset += part.size;
    }
    return whole;
  }

  /** Never {@link ColumnType#OTHER}, whose cells are text. */
  public ColumnType type() {
    return type;
  }

  public int size() {
    return size;
  }

  public boolean isMissing(int row) {
    return switch (type) {
      case NUMBER -> Double.isNaN(((double[]) array)[row]);
      case INTEGER -> ((long[]) array)[row] == MISSING_INTEGER;
      case FLAG -> ((byte[]) array)[row] == MISSING_FLAG;
      case TEXT, LIST, OTHER -> ((Object[]) array)[row] == null;
    };
  }

  /** A number, whole number or flag (0 or 1) as a double; NaN if missing. */
  public double number(int row) {
    if (array instanceof double[] numbers) {
      return numbers[row];
    }
    return isMissing(row) ? Double.NaN : integer(row);
  }

  /** All cells as by {@link #number}. */
  public double[] numbers() {
    if (array instanceof double[] numbers) {
      return numbers;
    }
    double[] converted = new double[size];
    for (int row = 0; row < size; row++) {
      converted[row] = number(row);
    }
    return converted;
  }

  /** A whole number or flag that is not missing. */
  public long integer(int row) {
    return array instanceof byte[] flags ? flags[row] : ((long[]) array)[row];
  }

  /** False if missing. */
  public boolean flag(int row) {
    return ((byte[]) array)[row] == 1;
  }

  public double @Nullable [] list(int row) {
    return ((double[][]) array)[row];
  }

  /** Any cell as text; null if missing. */
  public @Nullable String text(int row) {
    Object value = get(row);
    return value instanceof double[] list ? Arrays.toString(list) : Objects.toString(value, null);
  }

  /** A Double, Long, Boolean, String or double[]; null if missing. */
  public @Nullable Object get(int row) {
    if (isMissing(row)) {
      return null;
    }
    return switch (type) {
      case NUMBER -> Double.valueOf(number(row));
      case INTEGER -> Long.valueOf(integer(row));
      case FLAG -> Boolean.valueOf(flag(row));
      case TEXT, LIST, OTHER -> ((Object[]) array)[row];
    };
  }

  /** The first row after {@code start} that holds another value, or {@link #size}. */
  public int endOfRun(int start) {
    int end = start + 1;
    while (end < size && same(start, end)) {
      end++;
    }
    return end;
  }

  public Cells slice(int from, int to) {
    if (from == 0 && to == size) {
      return this;
    }
    Cells slice = allocate(type, to - from);
    System.arraycopy(array, from, slice.array, 0, to - from);
    return slice;
  }

  /** The cells at the given rows, in that order. A negative row gives a missing cell. */
  public Cells pick(int[] rows) {
    Cells picked = allocate(type, rows.length);
    if (array instanceof double[] numbers && picked.array instanceof double[] target) {
      for (int i = 0; i < rows.length; i++) {
        target[i] = rows[i] < 0 ? Double.NaN : numbers[rows[i]];
      }
    } else if (array instanceof long[] integers && picked.array instanceof long[] target) {
      for (int i = 0; i < rows.length; i++) {
        target[i] = rows[i] < 0 ? MISSING_INTEGER : integers[rows[i]];
      }
    } else if (array instanceof byte[] flags && picked.array instanceof byte[] target) {
      for (int i = 0; i < rows.length; i++) {
        target[i] = rows[i] < 0 ? MISSING_FLAG : flags[rows[i]];
      }
    } else if (array instanceof Object[] values && picked.array instanceof Object[] target) {
      for (int i = 0; i < rows.length; i++) {
        target[i] = rows[i] < 0 ? null : values[rows[i]];
      }
    }
    return picked;
  }

  Object array() {
    return array;
  }

  static Cells allocate(ColumnType type, int size) {
    return new Cells(
        type,
        switch (type) {
          case NUMBER -> new double[size];
          case INTEGER -> new long[size];
          case FLAG -> new byte[size];
          case TEXT, OTHER -> new String[size];
          case LIST -> new double[size][];
        });
  }

  private boolean same(int a, int b) {
    return switch (type) {
      case NUMBER -> Double.compare(number(a), number(b)) == 0;
      case INTEGER, FLAG -> integer(a) == integer(b);
      case TEXT, LIST, OTHER -> Objects.deepEquals(get(a), get(b));
    };
  }

  private void set(int row, Object value) {
    switch (type) {
      case NUMBER -> ((double[]) array)[row] = ((Number) value).doubleValue();
      case INTEGER -> ((long[]) array)[row] = ((Number) value).longValue();
      case FLAG -> ((byte[]) array)[row] = (byte) ((Boolean) value ? 1 : 0);
      case TEXT, OTHER -> ((String[]) array)[row] = value.toString();
      case LIST -> ((double[][]) array)[row] = (double[]) value;
    }
  }

  /** Equal in type and, bit for bit, in every cell. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cells cells && Objects.deepEquals(array, cells.array);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {array});
  }

  @Override
  public String toString() {
    return size + " cells " + Arrays.deepToString(new Object[] {slice(0, Math.min(size, 8)).array});
  }
}
