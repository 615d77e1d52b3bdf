/** How the event-noise nodes read events, groups and tables of bins. */
@NullMarked
package org.winnow.nodes.events.bins;

import org.jspecify.annotations.NullMarked;
