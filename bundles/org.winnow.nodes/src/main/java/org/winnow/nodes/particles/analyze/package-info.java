/** The LS Analyzer, which measures each particle's light and mass spectrum. */
@NullMarked
package org.winnow.nodes.particles.analyze;

import org.jspecify.annotations.NullMarked;
