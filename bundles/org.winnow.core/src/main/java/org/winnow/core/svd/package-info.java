/** Denoising by the SVD of a partial circulant matrix; equations are those of Chen et al., 2020. */
@NullMarked
package org.winnow.core.svd;

import org.jspecify.annotations.NullMarked;
