/** The calibration and forward model of the noise of a time-of-flight sensor. */
@NullMarked
package org.winnow.core.events.model;

import org.jspecify.annotations.NullMarked;
