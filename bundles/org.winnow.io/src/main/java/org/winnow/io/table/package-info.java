/** Typed tables, read and written in batches so that none need fit in memory. */
@NullMarked
package org.winnow.io.table;

import org.jspecify.annotations.NullMarked;
