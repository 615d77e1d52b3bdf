package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("ls-analyze")
public final class LsAnalyzerNodeFactory extends WinnowNodeFactory {}
