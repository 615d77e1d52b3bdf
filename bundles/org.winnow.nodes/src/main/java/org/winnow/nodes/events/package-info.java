/** The nodes that model noise in event data and separate it from real events. */
@NullMarked
package org.winnow.nodes.events;

import org.jspecify.annotations.NullMarked;
