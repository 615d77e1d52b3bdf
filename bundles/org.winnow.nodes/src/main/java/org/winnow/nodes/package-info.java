/** The catalog of all nodes. */
@NullMarked
package org.winnow.nodes;

import org.jspecify.annotations.NullMarked;
