package org.winnow.knime.driver;

import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.flowvariable.FlowVariablePortObject;
import org.knime.core.node.util.NodeExecutionJobManagerPool;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeAnnotation;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;

/** What a user does on KNIME's canvas. */
final class Editing {
  private static final String STREAMING =
      "org.knime.core.streaming.SimpleStreamerNodeExecutionJobManagerFactory";

  private Editing() {}

  static NodeFactory<NodeModel> factory(String className) throws Exception {
    return NodeFactoryProvider.getInstance()
        .getNodeFactory(className)
        .orElseThrow(() -> new IllegalArgumentException("No node is registered as " + className));
  }

  static void addNode(Session session, Command c) throws Exception {
    NodeID id = session.workflow().createAndAddNode(factory(c.text(1)));
    session.workflow().saveNodeSettingsToDefault(id);
    session.name(c.text(0), id);
    NodeContainer node = session.workflow().getNodeContainer(id);
    boolean placed = c.arguments().size() > 2;
    int x = placed ? c.number(2) : 160 * id.getIndex();
    int y = placed ? c.number(3) : 160;
    node.setUIInformation(NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
    if (c.arguments().size() > 4) {
      NodeAnnotation label = node.getNodeAnnotation();
      AnnotationData data = label.getData().clone();
      data.setText(c.text(4).replace("\\n", "\n"));
      label.copyFrom(data, false);
    }
  }

  /** Adds a table or variable port to one of a node's groups of ports, as its "+" button does. */
  static void addPort(Session session, Command c) {
    NativeNodeContainer node = (NativeNodeContainer) session.node(c.text(0));
    PortType type =
        switch (c.text(2)) {
          case "table" -> BufferedDataTable.TYPE;
          case "variable" -> FlowVariablePortObject.TYPE;
          default -> throw new IllegalArgumentException("Use table or variable");
        };
    var creation = node.getNode().getCopyOfCreationConfig().orElseThrow();
    creation.getPortConfig().orElseThrow().getExtendablePorts().get(c.text(1)).addPort(type);
    session.workflow().replaceNode(node.getID(), creation);
    session.workflow().saveNodeSettingsToDefault(node.getID());
  }

  static void connect(Session session, Command c) {
    NodeID source = session.node(c.text(0)).getID();
    NodeID target = session.node(c.text(2)).getID();
    session.workflow().addConnection(source, c.number(1), target, c.number(3));
  }

  static void addVariable(Session session, Command c) {
    String name = c.text(0);
    FlowVariable variable =
        switch (c.text(1)) {
          case "int" -> new FlowVariable(name, c.number(2));
          case "double" -> new FlowVariable(name, Double.parseDouble(c.text(2)));
          case "string" -> new FlowVariable(name, c.text(2));
          default -> throw new IllegalArgumentException("Use int, double or string");
        };
    session.workflow().addWorkflowVariables(false, variable);
  }

  static void annotate(Session session, Command c) {
    AnnotationData data = new AnnotationData();
    data.setDimension(c.number(0), c.number(1), c.number(2), c.number(3));
    data.setText(c.text(4).replace("\\n", "\n"));
    data.setBgColor(0xFFFFFF);
    data.setBorderColor(0xC0C4C6);
    data.setBorderSize(2);
    session.workflow().addWorkflowAnnotation(data, -1);
  }

  /** Wraps the nodes in a component that KNIME's streaming executor runs. */
  static void stream(Session session, String name, List<String> nodes) {
    WorkflowManager workflow = session.workflow();
    NodeID[] ids = nodes.stream().map(node -> session.node(node).getID()).toArray(NodeID[]::new);
    NodeID metanode =
        workflow
            .collapseIntoMetaNode(ids, new WorkflowAnnotationID[0], name)
            .getCollapsedMetanodeID();
    NodeID component = workflow.convertMetaNodeToSubNode(metanode).getConvertedNodeID();
    if (!NodeExecutionJobManagerPool.getAllJobManagerFactoryIDs().contains(STREAMING)) {
      throw new IllegalStateException("Install the extension KNIME Streaming Execution");
    }
    workflow.setJobManager(
        component, NodeExecutionJobManagerPool.getJobManagerFactory(STREAMING).getInstance());
    session.name(name, component);
  }
}
