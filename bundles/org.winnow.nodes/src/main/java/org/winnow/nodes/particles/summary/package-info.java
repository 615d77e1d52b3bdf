/** The LS Summary, which counts particles over time and size and averages their spectra. */
@NullMarked
package org.winnow.nodes.particles.summary;

import org.jspecify.annotations.NullMarked;
