package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("transform-interferogram")
public final class InterferogramTransformNodeFactory extends WinnowNodeFactory {}
