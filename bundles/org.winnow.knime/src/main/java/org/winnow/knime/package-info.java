/** Turns any node declaration into a KNIME node. */
@NullMarked
package org.winnow.knime;

import org.jspecify.annotations.NullMarked;
