package org.winnow.io.hdf;

import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.winnow.io.hdf.HdfEntry.Content;

/** Flattens the scalars and nested arrays that jHDF returns. */
final class HdfValues {
  private HdfValues() {}

  static Content content(DataType type) {
    Class<?> java = type.getJavaType();
    if (type instanceof FixedPoint) {
      return java == BigInteger.class ? Content.NUMBERS : Content.INTEGERS;
    }
    if (java == double.class || java == float.class) {
      return Content.NUMBERS;
    }
    if (java == String.class) {
      return Content.TEXT;
    }
    return java == Map.class ? Content.COMPOUND : Content.OTHER;
  }

  static double[] numbers(Object data, int size) {
    if (data instanceof double[] flat && flat.length == size) {
      return flat;
    }
    double[] numbers = new double[size];
    copy(data, numbers, 0);
    return numbers;
  }

  /** A Number or String for each value, in the file's order. */
  static List<Object> boxed(Object data) {
    List<Object> values = new ArrayList<>();
    if (data.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(data); i++) {
        values.addAll(boxed(Array.get(data, i)));
      }
    } else {
      values.add(data);
    }
    return values;
  }

  private static int copy(Object data, double[] target, int at) {
    if (data instanceof Number number) {
      target[at] = number.doubleValue();
      return at + 1;
    }
    if (data instanceof Object[] parts) {
      return Arrays.stream(parts).reduce(at, (next, part) -> copy(part, target, next), Math::max);
    }
    int length = Array.getLength(data);
    if (data instanceof double[] values) {
      System.arraycopy(values, 0, target, at, length);
    } else if (data instanceof float[] values) {
      for (int i = 0; i < length; i++) {
        target[at + i] = values[i];
      }
    } else if (data instanceof long[] values) {
      for (int i = 0; i < length; i++) {
        target[at + i] = (double) values[i];
      }
    } else if (data instanceof int[] values) {
      for (int i = 0; i < length; i++) {
        target[at + i] = values[i];
      }
    } else if (data instanceof short[] values) {
      for (int i = 0; i < length; i++) {
        target[at + i] = values[i];
      }
    } else {
      byte[] values = (byte[]) data;
      for (int i = 0; i < length; i++) {
        target[at + i] = values[i];
      }
    }
    return at + length;
  }
}
