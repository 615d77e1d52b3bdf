/** Single particles seen by light scattering and by a mass spectrometer. */
@NullMarked
package org.winnow.core.particles;

import org.jspecify.annotations.NullMarked;
