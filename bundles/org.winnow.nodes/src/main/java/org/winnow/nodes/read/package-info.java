/** The Spectrum Reader. */
@NullMarked
package org.winnow.nodes.read;

import org.jspecify.annotations.NullMarked;
