/** Finds peaks and times pulses on a smooth curve. */
@NullMarked
package org.winnow.core.pulses;

import org.jspecify.annotations.NullMarked;
