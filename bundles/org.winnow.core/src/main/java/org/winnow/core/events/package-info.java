/** Density estimation for counted events, and their separation into real and noise. */
@NullMarked
package org.winnow.core.events;

import org.jspecify.annotations.NullMarked;
