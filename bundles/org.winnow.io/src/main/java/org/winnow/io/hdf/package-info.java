/** Opens HDF5 files: their content, and datasets and attributes as numbers or text. */
@NullMarked
package org.winnow.io.hdf;

import org.jspecify.annotations.NullMarked;
