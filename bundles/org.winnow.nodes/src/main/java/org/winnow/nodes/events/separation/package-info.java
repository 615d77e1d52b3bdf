/** The KDE and Monte Carlo Separator nodes. */
@NullMarked
package org.winnow.nodes.events.separation;

import org.jspecify.annotations.NullMarked;
