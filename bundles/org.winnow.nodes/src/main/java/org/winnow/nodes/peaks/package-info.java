/** The Bayesian Peak Fitter and the Mass Calibrator. */
@NullMarked
package org.winnow.nodes.peaks;

import org.jspecify.annotations.NullMarked;
