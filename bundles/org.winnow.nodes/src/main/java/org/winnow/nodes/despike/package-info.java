/** The Wavelet Despiker and the Interferogram Transform. */
@NullMarked
package org.winnow.nodes.despike;

import org.jspecify.annotations.NullMarked;
