/** Carries rows between KNIME's tables and Winnow's, a batch at a time. */
@NullMarked
package org.winnow.knime.table;

import org.jspecify.annotations.NullMarked;
