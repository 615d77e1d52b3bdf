/** Example Data's light-scattering instrument. */
@NullMarked
package org.winnow.nodes.particles.example;

import org.jspecify.annotations.NullMarked;
