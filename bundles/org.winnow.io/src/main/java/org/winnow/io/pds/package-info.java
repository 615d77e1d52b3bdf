/** Reads the tables of NASA's Planetary Data System, version 3. */
@NullMarked
package org.winnow.io.pds;

import org.jspecify.annotations.NullMarked;
