/** The LS Categorizer, which sorts analysed particles into six kinds. */
@NullMarked
package org.winnow.nodes.particles.categorize;

import org.jspecify.annotations.NullMarked;
