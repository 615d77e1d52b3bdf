package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("noise-model")
public final class NoiseForwardModelNodeFactory extends WinnowNodeFactory {}
