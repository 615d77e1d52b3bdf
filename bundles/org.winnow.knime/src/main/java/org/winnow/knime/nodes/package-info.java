/** One factory for each node. Saved workflows hold these class names, so they never change. */
@NullMarked
package org.winnow.knime.nodes;

import org.jspecify.annotations.NullMarked;
