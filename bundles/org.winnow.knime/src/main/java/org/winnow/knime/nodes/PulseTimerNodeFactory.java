package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("time-pulses")
public final class PulseTimerNodeFactory extends WinnowNodeFactory {}
