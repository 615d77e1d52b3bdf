/** Runs a node without KNIME, for the command line, tests and other programs. */
@NullMarked
package org.winnow.nodes.local;

import org.jspecify.annotations.NullMarked;
