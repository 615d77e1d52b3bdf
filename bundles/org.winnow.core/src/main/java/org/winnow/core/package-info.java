/** What every method shares: errors, progress and parallel work. */
@NullMarked
package org.winnow.core;

import org.jspecify.annotations.NullMarked;
