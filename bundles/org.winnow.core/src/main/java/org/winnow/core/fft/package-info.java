/** Fourier transforms and convolutions of real sequences. */
@NullMarked
package org.winnow.core.fft;

import org.jspecify.annotations.NullMarked;
