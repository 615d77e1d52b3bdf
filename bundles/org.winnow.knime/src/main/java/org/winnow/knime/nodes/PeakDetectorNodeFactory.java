package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("detect-peaks")
public final class PeakDetectorNodeFactory extends WinnowNodeFactory {}
