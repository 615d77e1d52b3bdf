/** Turns an interferogram into a spectrum. */
@NullMarked
package org.winnow.core.interferogram;

import org.jspecify.annotations.NullMarked;
