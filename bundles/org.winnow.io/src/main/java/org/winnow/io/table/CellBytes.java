package org.winnow.io.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The layout of cells in a temporary file: raw values, with a length before each text or list. */
final class CellBytes {
  private static final int MISSING = -1;

  private CellBytes() {}

  static long size(Cells cells) {
    long bytes = (long) cells.size() * Integer.BYTES;
    if (cells.array() instanceof String[] texts) {
      for (String text : texts) {
        bytes += text == null ? 0 : (long) text.length() * Character.BYTES;
      }
      return bytes;
    }
    if (cells.array() instanceof double[][] lists) {
      for (double[] list : lists) {
        bytes += list == null ? 0 : (long) list.length * Double.BYTES;
      }
      return bytes;
    }
    return (long) cells.size() * (cells.type() == ColumnType.FLAG ? 1 : Long.BYTES);
  }

  static ByteBuffer encode(Cells cells) {
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(size(cells)));
    out.order(ByteOrder.nativeOrder());
    switch (cells.type()) {
      case NUMBER -> out.asDoubleBuffer().put((double[]) cells.array());
      case INTEGER -> out.asLongBuffer().put((long[]) cells.array());
      case FLAG -> out.put((byte[]) cells.array());
      case TEXT, OTHER -> {
        for (String text : (String[]) cells.array()) {
          out.putInt(text == null ? MISSING : text.length());
          if (text != null) {
            out.asCharBuffer().put(text);
            skip(out, text.length() * Character.BYTES);
          }
        }
      }
      case LIST -> {
        for (double[] list : (double[][]) cells.array()) {
          out.putInt(list == null ? MISSING : list.length);
          if (list != null) {
            out.asDoubleBuffer().put(list);
            skip(out, list.length * Double.BYTES);
          }
        }
      }
    }
    return out.clear();
  }

  static Cells decode(ByteBuffer in, ColumnType type, int size) {
    in.order(ByteOrder.nativeOrder());
    Cells cells = Cells.allocate(type, size);
    switch (type) {
      case NUMBER -> in.asDoubleBuffer().get((double[]) cells.array());
      case INTEGER -> in.asLongBuffer().get((long[]) cells.array());
      case FLAG -> in.get((byte[]) cells.array());
      case TEXT, LIST, OTHER -> {
        Object[] values = (Object[]) cells.array();
        for (int row = 0; row < size; row++) {
          int length = in.getInt();
          if (length != MISSING) {
            values[row] = type == ColumnType.LIST ? list(in, length) : text(in, length);
          }
        }
      }
    }
    return cells;
  }

  private static String text(ByteBuffer in, int length) {
    String text = in.asCharBuffer().limit(length).toString();
    skip(in, length * Character.BYTES);
    return text;
  }

  private static double[] list(ByteBuffer in, int length) {
    double[] list = new double[length];
    in.asDoubleBuffer().get(list);
    skip(in, length * Double.BYTES);
    return list;
  }

  private static void skip(ByteBuffer buffer, int bytes) {
    buffer.position(buffer.position() + bytes);
  }
}
