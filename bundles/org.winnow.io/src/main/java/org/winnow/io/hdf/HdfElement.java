package org.winnow.io.hdf;

import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * The kinds of stored number, and how their bytes become values. The usual ones have loops of their
 * own.
 */
enum HdfElement {
  INT8(1, (bytes, at) -> bytes[at]),
  UINT8(1, (bytes, at) -> bytes[at] & 0xFF),
  INT16(2, HdfElement::int16),
  UINT16(2, (bytes, at) -> int16(bytes, at) & 0xFFFF),
  INT32(4, HdfElement::int32),
  UINT32(4, (bytes, at) -> (double) Integer.toUnsignedLong(int32(bytes, at))),
  INT64(8, (bytes, at) -> (double) int64(bytes, at)),
  UINT64(8, (bytes, at) -> (double) int64(bytes, at) + (int64(bytes, at) < 0 ? 0x1p64 : 0)),
  FLOAT16(2, (bytes, at) -> FloatingPoint.toFloat(int16(bytes, at))),
  FLOAT32(4, HdfElement::float32),
  FLOAT64(8, HdfElement::float64);

  private static final VarHandle SHORTS = view(short[].class);
  private static final VarHandle INTS = view(int[].class);
  private static final VarHandle LONGS = view(long[].class);
  private static final VarHandle FLOATS = view(float[].class);
  private static final VarHandle DOUBLES = view(double[].class);

  private interface Decoder {
    double at(byte[] bytes, int position);
  }

  private final int size;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Decoder decoder;

  HdfElement(int size, Decoder decoder) {
    this.size = size;
    this.decoder = decoder;
  }

  static Optional<HdfElement> of(DataType type) {
    String kind = type instanceof FloatingPoint ? "FLOAT" : "";
    if (type instanceof FixedPoint whole) {
      kind = whole.isSigned() ? "INT" : "UINT";
    }
    for (HdfElement element : values()) {
      if (element.name().equals(kind + Byte.SIZE * type.getSize())) {
        return Optional.of(element);
      }
    }
    return Optional.empty();
  }

  static boolean isBigEndian(DataType type) {
    return ((OrderedDataType) type).getByteOrder() == ByteOrder.BIG_ENDIAN;
  }

  int size() {
    return size;
  }

  /** Whether a float holds every value exactly. */
  boolean fitsFloat() {
    return size < Float.BYTES || this == FLOAT32;
  }

  /** Fills {@code into} from little-endian values that lie {@code step} bytes apart. */
  void decode(byte[] bytes, int start, int step, double[] into) {
    if (this == FLOAT64 && step == size) {
      littleEndian(bytes, start).asDoubleBuffer().get(into);
    } else if (this == FLOAT32 && step == size) {
      // A constant step spares the check of each position.
      for (int i = 0; i < into.length; i++) {
        into[i] = float32(bytes, start + Float.BYTES * i);
      }
    } else if (this == INT16 && step == size) {
      for (int i = 0; i < into.length; i++) {
        into[i] = int16(bytes, start + Short.BYTES * i);
      }
    } else {
      for (int i = 0; i < into.length; i++) {
        into[i] = decoder.at(bytes, start + step * i);
      }
    }
  }

  /**
   * Likewise for rows that start {@code rowStep} bytes apart, if the element {@link #fitsFloat}.
   */
  void decode(byte[] bytes, int start, int rowStep, int step, float[][] into) {
    for (int row = 0; row < into.length; row++) {
      for (int i = 0; i < into[row].length; i++) {
        into[row][i] = (float) decoder.at(bytes, start + row * rowStep + step * i);
      }
    }
  }

  /** Fills {@code into} with the bytes of values that lie {@code step} bytes apart. */
  void gather(byte[] bytes, int start, int step, byte[] into) {
    if (step == size) {
      System.arraycopy(bytes, start, into, 0, into.length);
      return;
    }
    for (int to = 0, from = start; to < into.length; to += size, from += step) {
      if (size == Integer.BYTES) {
        putInt32(into, to, int32(bytes, from));
      } else if (size == Short.BYTES) {
        SHORTS.set(into, to, int16(bytes, from));
      } else {
        System.arraycopy(bytes, from, into, to, size);
      }
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes, int start) {
    return ByteBuffer.wrap(bytes, start, bytes.length - start).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Reverses the bytes of each value. */
  void swapOrder(byte[] bytes, int length) {
    for (int at = 0; at < length && size > 1; at += size) {
      switch (size) {
        case Short.BYTES -> SHORTS.set(bytes, at, Short.reverseBytes(int16(bytes, at)));
        case Integer.BYTES -> INTS.set(bytes, at, Integer.reverseBytes(int32(bytes, at)));
        default -> LONGS.set(bytes, at, Long.reverseBytes(int64(bytes, at)));
      }
    }
  }

  static void putInt32(byte[] bytes, int at, int value) {
    INTS.set(bytes, at, value);
  }

  private static short int16(byte[] bytes, int at) {
    return (short) SHORTS.get(bytes, at);
  }

  private static int int32(byte[] bytes, int at) {
    return (int) INTS.get(bytes, at);
  }

  private static long int64(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  private static float float32(byte[] bytes, int at) {
    return (float) FLOATS.get(bytes, at);
  }

  private static double float64(byte[] bytes, int at) {
    return (double) DOUBLES.get(bytes, at);
  }

  private static VarHandle view(Class<?> arrayType) {
    return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.LITTLE_ENDIAN);
  }
}
