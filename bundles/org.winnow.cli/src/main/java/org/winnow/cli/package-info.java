/** The command line: every node declaration as a command, the demo and the node reference. */
@NullMarked
package org.winnow.cli;

import org.jspecify.annotations.NullMarked;
