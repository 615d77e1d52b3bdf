/** Linear algebra on small dense matrices, for the methods that fit models. */
@NullMarked
package org.winnow.core.linalg;

import org.jspecify.annotations.NullMarked;
