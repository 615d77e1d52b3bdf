/** What the readers of all file formats share: settings, notes, lines and numbers. */
@NullMarked
package org.winnow.io.format;

import org.jspecify.annotations.NullMarked;
