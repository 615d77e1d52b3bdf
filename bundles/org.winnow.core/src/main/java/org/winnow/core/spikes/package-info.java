/** Finds cosmic-ray spikes and removes them, leaving every other sample as it is. */
@NullMarked
package org.winnow.core.spikes;

import org.jspecify.annotations.NullMarked;
