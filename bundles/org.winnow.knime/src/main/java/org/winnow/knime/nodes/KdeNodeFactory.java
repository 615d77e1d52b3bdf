package org.winnow.knime.nodes;

import org.winnow.knime.Declares;
import org.winnow.knime.WinnowNodeFactory;

@Declares("kde")
public final class KdeNodeFactory extends WinnowNodeFactory {}
