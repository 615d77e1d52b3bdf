package org.winnow.nodes.family;

import java.util.List;
import org.winnow.nodes.api.Node;

/**
 * The nodes of one method, with the instruments that it adds to Example Data and the steps that
 * {@code winnow demo} runs. The contract tests feed each node from the first step that uses it.
 */
public record Family(
    String title, List<Node> nodes, List<Instrument> instruments, List<DemoStep> demo) {}
