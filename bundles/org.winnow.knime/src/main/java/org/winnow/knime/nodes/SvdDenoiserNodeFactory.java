package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("denoise")
public final class SvdDenoiserNodeFactory extends WinnowNodeFactory {}
