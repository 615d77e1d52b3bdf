package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("ls-index")
public final class LsIndexerNodeFactory extends WinnowNodeFactory {}
