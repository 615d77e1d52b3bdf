package org.winnow.knime.table;

import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;

/** The rows at an input port. */
public abstract sealed class Source permits StoredSource, StreamedSource {
  /** One pass over the rows. */
  interface Rows extends AutoCloseable {
    /** Null at the end. */
    @Nullable DataRow next();

    @Override
    default void close() {}
  }

  Source() {}

  /** The number of rows, or {@link org.winnow.io.table.Table#STREAM}. */
  abstract long rowCount();

  /** A pass for the node, in which only the keys and these columns may be read. */
  abstract Rows read(int... columns);

  /** A pass for an output that extends the rows. It must start before the node reads. */
  abstract Rows follow();

  /** Ends every pass. */
  public abstract void close();
}
