package org.winnow.knime.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** The open workflow, and the names that the script gave to its nodes. */
final class Session {
  private final Properties report;
  private final Map<String, Integer> aliases = new HashMap<>();
  private @Nullable WorkflowManager workflow;

  Session(Properties report) {
    this.report = report;
  }

  WorkflowManager workflow() {
    return Objects.requireNonNull(workflow, "No workflow is open: use new or load first");
  }

  void create(Path folder) throws Exception {
    Files.createDirectories(folder);
    aliases.clear();
    workflow =
        WorkflowManager.ROOT.createAndAddProject(
            folder.getFileName().toString(), new WorkflowCreationHelper(context(folder)));
  }

  void load(Path folder, String key) throws Exception {
    WorkflowLoadResult result =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
    workflow = result.getWorkflowManager();
    boolean clean = result.getType() == LoadResultEntryType.Ok;
    report.setProperty(key, clean ? "" : result.getFilteredError("", LoadResultEntryType.Warning));
  }

  void save() throws Exception {
    Path folder = workflow().getContextV2().getExecutorInfo().getLocalWorkflowPath();
    workflow().save(folder.toFile(), new ExecutionMonitor(), true);
  }

  void close() {
    WorkflowManager.ROOT.removeProject(workflow().getID());
    workflow = null;
  }

  /** Executes up to the named nodes, or all if there are none. */
  void execute(List<String> names) throws InterruptedException {
    if (names.isEmpty()) {
      workflow().executeAllAndWaitUntilDone();
    } else {
      workflow().executeUpToHere(names.stream().map(n -> node(n).getID()).toArray(NodeID[]::new));
      workflow().waitWhileInExecution(0, TimeUnit.SECONDS);
    }
  }

  /** Cancels once the node has run for a while, and reports how many milliseconds that took. */
  void cancel(String name, int afterMillis, String key) throws InterruptedException {
    NodeContainer node = node(name);
    workflow().executeUpToHere(node.getID());
    while (node.getNodeContainerState().isWaitingToBeExecuted()) {
      Thread.sleep(10);
    }
    Thread.sleep(afterMillis);
    if (!node.getNodeContainerState().isExecutionInProgress()) {
      throw new IllegalStateException(name + " ended before it could be cancelled");
    }
    long start = System.nanoTime();
    workflow().cancelExecution(node);
    workflow().waitWhileInExecution(0, TimeUnit.SECONDS);
    report.setProperty(key, Long.toString((System.nanoTime() - start) / 1_000_000));
  }

  void reportStates(String key) {
    List<String> unfinished = new ArrayList<>();
    List<String> messages = new ArrayList<>();
    for (NodeContainer node : workflow().getNodeContainers()) {
      NodeMessage message = node.getNodeMessage();
      String prefix = key + "." + alias(node);
      report.setProperty(prefix + ".state", node.getNodeContainerState().toString());
      report.setProperty(prefix + ".message", message.getMessage());
      report.setProperty(prefix + ".streams", Boolean.toString(streams(node)));
      if (!message.getMessage().isEmpty()) {
        messages.add(node.getNameWithID() + " " + message);
      }
      if (!node.getNodeContainerState().isExecuted()) {
        unfinished.add(node.getNameWithID() + " " + message);
      }
    }
    report.setProperty(key + ".unfinished", String.join("\n", unfinished));
    report.setProperty(key + ".messages", String.join("\n", messages));
  }

  void name(String alias, NodeID id) {
    aliases.put(alias, id.getIndex());
  }

  /** Finds a node by the script's name for it, its number, or its name in the node repository. */
  NodeContainer node(String name) {
    List<NodeContainer> found =
        workflow().getNodeContainers().stream()
            .filter(node -> alias(node).equals(name) || node.getName().equals(name))
            .toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(found.size() + " nodes answer to " + name);
    }
    return found.get(0);
  }

  private String alias(NodeContainer node) {
    int index = node.getID().getIndex();
    return aliases.entrySet().stream()
        .filter(alias -> alias.getValue() == index)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(Integer.toString(index));
  }

  /** The streaming executor also runs nodes that cannot stream, by collecting their input. */
  private static boolean streams(NodeContainer node) {
    return node instanceof NativeNodeContainer plain
        && Arrays.stream(plain.getNodeModel().getInputPortRoles())
            .anyMatch(InputPortRole::isStreamable);
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.builder()
        .withAnalyticsPlatformExecutor(
            executor -> executor.withUserId("winnow").withLocalWorkflowPath(folder))
        .withLocalLocation()
        .build();
  }
}
