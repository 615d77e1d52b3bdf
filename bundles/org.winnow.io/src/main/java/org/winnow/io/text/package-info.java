/** Reads text tables as instruments and spreadsheets write them. */
@NullMarked
package org.winnow.io.text;

import org.jspecify.annotations.NullMarked;
