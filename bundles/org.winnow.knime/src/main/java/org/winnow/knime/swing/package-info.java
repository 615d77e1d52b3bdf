/** The dialog and the view: all of the adapter that uses Swing. */
@NullMarked
package org.winnow.knime.swing;

import org.jspecify.annotations.NullMarked;
