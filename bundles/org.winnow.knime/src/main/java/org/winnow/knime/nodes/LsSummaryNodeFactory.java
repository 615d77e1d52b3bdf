package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("ls-summary")
public final class LsSummaryNodeFactory extends WinnowNodeFactory {}
