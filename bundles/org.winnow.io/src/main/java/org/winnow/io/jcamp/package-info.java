/** Reads JCAMP-DX spectra in every encoding. */
@NullMarked
package org.winnow.io.jcamp;

import org.jspecify.annotations.NullMarked;
