package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("ls-categorize")
public final class LsCategorizerNodeFactory extends WinnowNodeFactory {}
