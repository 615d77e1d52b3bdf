package org.winnow.nodes.api;

import java.util.List;
import java.util.Map;
import org.winnow.nodes.plot.Figure;

/**
 * What a run leaves besides its tables.
 *
 * @param variables the outgoing flow variables: String, Integer, Long or Double
 */
public record Outcome(List<String> warnings, Map<String, Object> variables, Figure figure) {}
