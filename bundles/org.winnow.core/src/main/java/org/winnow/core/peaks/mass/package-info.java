/** Ion masses, and the calibration of flight time against mass. */
@NullMarked
package org.winnow.core.peaks.mass;

import org.jspecify.annotations.NullMarked;
