/** Tables and file formats. */
@NullMarked
package org.winnow.io;

import org.jspecify.annotations.NullMarked;
