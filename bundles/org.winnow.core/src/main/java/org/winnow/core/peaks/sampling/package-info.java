/** Markov chain Monte Carlo, run to a target effective sample size. */
@NullMarked
package org.winnow.core.peaks.sampling;

import org.jspecify.annotations.NullMarked;
