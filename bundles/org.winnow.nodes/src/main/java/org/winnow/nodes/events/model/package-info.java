/** The Noise Calibrator and Noise Forward Model nodes. */
@NullMarked
package org.winnow.nodes.events.model;

import org.jspecify.annotations.NullMarked;
