/** How a node is declared, and what a host must offer to run it. */
@NullMarked
package org.winnow.nodes.api;

import org.jspecify.annotations.NullMarked;
