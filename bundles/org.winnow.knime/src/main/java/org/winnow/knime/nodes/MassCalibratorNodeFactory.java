package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("calibrate-mass")
public final class MassCalibratorNodeFactory extends WinnowNodeFactory {}
