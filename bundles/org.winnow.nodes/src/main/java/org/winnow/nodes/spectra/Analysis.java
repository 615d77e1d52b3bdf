package org.winnow.nodes.spectra;

import org.winnow.core.Monitor;

/**
 * The work on one spectrum. It is called from several threads at once. A {@link
 * org.winnow.core.BadInputException} marks that spectrum and lets the others finish.
 */
@FunctionalInterface
public interface Analysis<R> {
  R analyse(Spectrum spectrum, Monitor monitor);
}
