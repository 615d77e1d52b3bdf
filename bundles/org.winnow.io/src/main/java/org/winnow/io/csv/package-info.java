/** Writes tables as comma-separated text. */
@NullMarked
package org.winnow.io.csv;

import org.jspecify.annotations.NullMarked;
