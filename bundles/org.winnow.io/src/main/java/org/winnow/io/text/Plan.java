package org.winnow.io.text;

import java.util.BitSet;
import org.winnow.io.format.ReadOptions.Separator;

/**
 * How a text table is to be read.
 *
 * @param firstLine the line of the first data row
 * @param width how many cells a row may fill
 * @param fewest how many cells a row has unless it is cut short
 * @param firstNumeric the first column that the sample shows to hold numbers, or else the width
 * @param headerLine the text of the row of names, to know it if it comes again
 * @param axis the x values above spectra in rows, with NaN above their labels; else empty
 */
record Plan(
    Separator separator,
    long firstLine,
    int width,
    int fewest,
    int firstNumeric,
    Header header,
    String headerLine,
    BitSet textColumns,
    double[] axis) {
  Plan withText(BitSet more) {
    BitSet all = (BitSet) textColumns.clone();
    all.or(more);
    return new Plan(
        separator, firstLine, width, fewest, firstNumeric, header, headerLine, all, axis);
  }
}
