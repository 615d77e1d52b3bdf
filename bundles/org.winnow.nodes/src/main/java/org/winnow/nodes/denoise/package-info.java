/** The SVD Denoiser, and the nodes that read peaks and pulses off its result. */
@NullMarked
package org.winnow.nodes.denoise;

import org.jspecify.annotations.NullMarked;
