/** The nodes for single particles seen by light scattering and mass spectrometry. */
@NullMarked
package org.winnow.nodes.particles;

import org.jspecify.annotations.NullMarked;
