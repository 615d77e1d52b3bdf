/** Stores settings in a workflow. */
@NullMarked
package org.winnow.knime.settings;

import org.jspecify.annotations.NullMarked;
