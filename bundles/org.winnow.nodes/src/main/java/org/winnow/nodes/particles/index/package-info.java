/** The LS Indexer, which lists the particles in a folder of files. */
@NullMarked
package org.winnow.nodes.particles.index;

import org.jspecify.annotations.NullMarked;
