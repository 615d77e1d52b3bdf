package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("separate")
public final class MonteCarloSeparatorNodeFactory extends WinnowNodeFactory {}
