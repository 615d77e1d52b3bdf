package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("despike")
public final class WaveletDespikerNodeFactory extends WinnowNodeFactory {}
