/** The HDF5 files of a light-scattering module: their layout, reading and writing. */
@NullMarked
package org.winnow.io.particles;

import org.jspecify.annotations.NullMarked;
