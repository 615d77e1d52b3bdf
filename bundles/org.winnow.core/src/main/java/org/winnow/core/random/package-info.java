/** Reproducible random numbers. */
@NullMarked
package org.winnow.core.random;

import org.jspecify.annotations.NullMarked;
