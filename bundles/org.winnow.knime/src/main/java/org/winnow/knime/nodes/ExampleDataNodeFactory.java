package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("example-data")
public final class ExampleDataNodeFactory extends WinnowNodeFactory {}
