/** Bayesian fitting of the lines in a counting spectrum (Lehto et al., 2014). */
@NullMarked
package org.winnow.core.peaks;

import org.jspecify.annotations.NullMarked;
