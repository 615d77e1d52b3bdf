/** Reads a sheet of an Excel workbook. */
@NullMarked
package org.winnow.io.excel;

import org.jspecify.annotations.NullMarked;
