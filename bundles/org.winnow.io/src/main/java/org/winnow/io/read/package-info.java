/** Opens users' data files as tables. */
@NullMarked
package org.winnow.io.read;

import org.jspecify.annotations.NullMarked;
