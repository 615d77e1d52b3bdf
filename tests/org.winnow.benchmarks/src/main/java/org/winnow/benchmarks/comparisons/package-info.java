/** The comparisons; every public one in this package is found and run. */
@NullMarked
package org.winnow.benchmarks.comparisons;

import org.jspecify.annotations.NullMarked;
