/** Runs an analysis of one spectrum over a table in long, wide or list shape. */
@NullMarked
package org.winnow.nodes.spectra;

import org.jspecify.annotations.NullMarked;
