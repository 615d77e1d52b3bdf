package org.winnow.io.pds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.winnow.io.format.NumberScanner;
import org.winnow.io.format.Source;
import org.winnow.io.format.Spellings;
import org.winnow.io.table.ColumnType;

/** Turns the bytes of a column's cell into its value, scaled, or null where it is missing. */
final class Decoder {
  private static final List<String> CONSTANTS =
      List.of(
          "MISSING_CONSTANT",
          "INVALID_CONSTANT",
          "NULL_CONSTANT",
          "NOT_APPLICABLE_CONSTANT",
          "UNKNOWN_CONSTANT",
          "MISSING");

  private enum Storage {
    TEXT,
    DIGITS,
    SIGNED,
    UNSIGNED,
    FLOAT
  }

  private final Block column;
  private final Source source;
  private final Storage storage;
  private final boolean littleEndian;
  private final double factor;
  private final double offset;
  private final ColumnType type;
  private final Set<Object> absent = new HashSet<>();
  private final Set<Long> absentBits = new HashSet<>();
  private final NumberScanner scanner = new NumberScanner();

  Decoder(Item item, boolean ascii, Source source) {
    this.column = item.column();
    this.source = source;
    String declared = column.symbol("DATA_TYPE");
    storage = storage(declared, ascii, item.size());
    littleEndian = declared.matches("(LSB|PC|VAX)_.*");
    factor = Double.isNaN(column.number("SCALING_FACTOR")) ? 1 : column.number("SCALING_FACTOR");
    offset = Double.isNaN(column.number("OFFSET")) ? 0 : column.number("OFFSET");
    boolean whole = !declared.matches(".*(REAL|FLOAT).*") && factor == 1 && offset == 0;
    type =
        storage == Storage.TEXT ? ColumnType.TEXT : whole ? ColumnType.INTEGER : ColumnType.NUMBER;
    for (String key : CONSTANTS) {
      double number = column.number(key);
      column.bits(key).ifPresent(absentBits::add);
      absent.add(column.text(key));
      if (column.bits(key).isEmpty()) {
        absent.add(
            storage == Storage.FLOAT && item.size() == Float.BYTES
                ? (double) (float) number
                : number);
      }
    }
  }

  ColumnType type() {
    return type;
  }

  @Nullable Object decode(byte[] row, int from, int to, long rowNumber) {
    if (storage == Storage.TEXT || storage == Storage.DIGITS) {
      String text = unwrap(new String(row, from, to - from, ISO_8859_1));
      return absent.contains(text) || text.isEmpty()
          ? null
          : storage == Storage.TEXT ? text : parse(text, rowNumber);
    }
    long bits = 0;
    for (int i = 0; i < to - from; i++) {
      bits = bits << 8 | (row[littleEndian ? to - 1 - i : from + i] & 0xff);
    }
    if (absentBits.contains(bits)) {
      return null;
    }
    int unused = Long.SIZE - 8 * (to - from);
    if (storage == Storage.FLOAT) {
      return value(
          unused > 0 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits), 0);
    }
    long whole = storage == Storage.SIGNED ? bits << unused >> unused : bits;
    if (storage == Storage.UNSIGNED && whole < 0 && !absent.contains(0x1p64)) {
      throw source.fault(
          "row %d of %s holds a whole number above 2^63, the limit. Declare it as the column's MISSING_CONSTANT, or export the table as CSV.",
          rowNumber, column.title());
    }
    return storage == Storage.UNSIGNED && whole < 0 ? null : value((double) whole, whole);
  }

  private @Nullable Object parse(String text, long rowNumber) {
    if (scanner.scan(text) && scanner.mark() != ',') {
      long whole = scanner.isWhole() ? scanner.integer() : (long) scanner.number();
      if (type == ColumnType.NUMBER
          || (double) whole == scanner.number()
          || absent.contains(scanner.number())) {
        return value(scanner.number(), whole);
      }
    } else if (Spellings.isMissing(text) || text.equals("UNK")) {
      return null;
    } else if (type == ColumnType.NUMBER && Spellings.infinity(text) != 0) {
      return Spellings.infinity(text);
    }
    throw source.fault(
        "row %d of %s holds %s, which is not %s. The label does not match the data; fetch both again.",
        rowNumber, column.title(), Source.quote(text), column.text("DATA_TYPE"));
  }

  private @Nullable Object value(double number, long whole) {
    if (absent.contains(number)) {
      return null;
    }
    if (type == ColumnType.INTEGER) {
      return whole;
    }
    return offset == 0 ? number * factor : number * factor + offset;
  }

  private Storage storage(String declared, boolean ascii, int size) {
    boolean real = declared.matches("((ASCII|IEEE|MAC|SUN|PC)_)?(REAL|FLOAT)");
    boolean whole =
        declared.endsWith("INTEGER") || (!ascii && declared.matches(".*BIT_STRING|BOOLEAN"));
    if (ascii || declared.startsWith("ASCII_") || declared.matches("CHARACTER|DATE|TIME|N/A")) {
      return real || whole ? Storage.DIGITS : Storage.TEXT;
    }
    if (real && (size == Float.BYTES || size == Double.BYTES)) {
      return Storage.FLOAT;
    }
    if (whole && size <= Long.BYTES) {
      return declared.endsWith("INTEGER") && !declared.contains("UNSIGNED")
          ? Storage.SIGNED
          : Storage.UNSIGNED;
    }
    throw source.fault(
        "%s has the type %s of %d bytes, which cannot be read. Convert the table to ASCII.",
        column.title(), Source.quote(declared), size);
  }

  /** Labels often count a field's quotes or its comma as part of it. */
  private static String unwrap(String field) {
    String text = field.trim();
    text = (text.endsWith(",") ? text.substring(0, text.length() - 1) : text).trim();
    text = (text.startsWith(",") ? text.substring(1) : text).trim();
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).trim()
        : text;
  }
}
