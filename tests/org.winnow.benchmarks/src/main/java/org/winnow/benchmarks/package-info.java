/** Runs Winnow and a peer on the same inputs, and tabulates both. */
@NullMarked
package org.winnow.benchmarks;

import org.jspecify.annotations.NullMarked;
