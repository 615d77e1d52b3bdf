/** Runs a script of workflow commands inside KNIME, and reports what happened. */
@NullMarked
package org.winnow.knime.driver;

import org.jspecify.annotations.NullMarked;
