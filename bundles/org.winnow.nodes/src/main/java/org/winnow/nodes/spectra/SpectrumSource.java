package org.winnow.nodes.spectra;

import java.util.List;
import java.util.function.Consumer;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;

/** Cuts a table into spectra, and puts their per-point results back together as its rows. */
interface SpectrumSource extends AutoCloseable {
  /** The number of spectra, or a negative number for a stream. */
  long count();

  /** Each spectrum's destination must later be called, in the same order. */
  void forEach(Consumer<RawSpectrum> action);

  /** Writes what is still held, once every destination has been called. */
  default void finish() {}

  @Override
  default void close() {}

  /**
   * @param curves the per-point results of one spectrum
   * @param appended takes the columns of {@link Shape#appended} for the table's next rows
   */
  static SpectrumSource open(
      Table table, Shape shape, int maxPoints, List<Column> curves, Consumer<Batch> appended) {
    if (shape.isLists()) {
      return new ListSource(table, shape, maxPoints, appended);
    }
    return shape.isWide()
        ? new WideSource(table, shape, maxPoints, curves, appended)
        : new LongSource(
            table, shape, shape.ys().get(0), Groups.scan(table, shape, maxPoints), appended);
  }

  /** Whether a spectrum can be complete before the table ends. */
  static boolean canStream(Shape shape) {
    return shape.isLists() || shape.group() != null && !shape.isWide();
  }

  static void checkLimit(long points, int maxPoints) {
    if (points > maxPoints) {
      throw BadInputException.of(
          "A spectrum has %,d points or more, past this node's limit of %,d. Cut it into pieces"
              + " with a group column, or bin it.",
          points, maxPoints);
    }
  }
}
