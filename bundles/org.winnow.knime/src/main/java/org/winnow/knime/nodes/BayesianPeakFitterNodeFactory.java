package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("fit-peaks")
public final class BayesianPeakFitterNodeFactory extends WinnowNodeFactory {}
