package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("calibrate-noise")
public final class NoiseCalibratorNodeFactory extends WinnowNodeFactory {}
