/** What a method brings besides its nodes: a simulated instrument and a demonstration. */
@NullMarked
package org.winnow.nodes.family;

import org.jspecify.annotations.NullMarked;
