/** Plots: a model that nodes build without touching AWT, and its drawing, viewing and storage. */
@NullMarked
package org.winnow.nodes.plot;

import org.jspecify.annotations.NullMarked;
