/** Statistics that several methods share. */
@NullMarked
package org.winnow.core.stats;

import org.jspecify.annotations.NullMarked;
