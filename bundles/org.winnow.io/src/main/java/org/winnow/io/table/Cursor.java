package org.winnow.io.table;

import org.jspecify.annotations.Nullable;

/** One pass over a table. */
public interface Cursor extends AutoCloseable {
  /** The next rows, at least one; null at the end. */
  @Nullable Batch next();

  @Override
  default void close() {}
}
