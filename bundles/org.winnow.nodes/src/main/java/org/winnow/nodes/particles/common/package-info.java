/** The columns, times and plots that several light-scattering nodes share. */
@NullMarked
package org.winnow.nodes.particles.common;

import org.jspecify.annotations.NullMarked;
