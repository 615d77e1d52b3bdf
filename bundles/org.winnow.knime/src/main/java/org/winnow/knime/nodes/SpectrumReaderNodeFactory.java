package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("read")
public final class SpectrumReaderNodeFactory extends WinnowNodeFactory {}
