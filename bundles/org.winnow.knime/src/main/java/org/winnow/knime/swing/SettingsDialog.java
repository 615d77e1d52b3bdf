package org.winnow.knime.swing;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.FlowVariableModel;
import org.knime.core.node.FlowVariableModelButton;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NotConfigurableException;
import org.knime.core.node.port.PortObjectSpec;
import org.winnow.knime.settings.SettingsStorage;
import org.winnow.knime.table.Specs;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;

/** Puts the form into KNIME's dialog, with a flow-variable button beside each setting. */
@SuppressWarnings({"deprecation", "removal"})
public final class SettingsDialog extends NodeDialogPane {
  private final Node node;
  private final Map<String, FlowVariableModel> variables = new HashMap<>();
  private final SettingsForm form;

  public SettingsDialog(Node node) {
    this.node = node;
    for (Setting<?> setting : node.settings()) {
      variables.put(
          setting.key(),
          createFlowVariableModel(setting.key(), SettingsStorage.variableType(setting)));
    }
    form =
        new SettingsForm(
            node,
            setting -> new FlowVariableModelButton(variable(setting)),
            setting -> variable(setting).isVariableReplacementEnabled());
    variables.values().forEach(variable -> variable.addChangeListener(event -> form.refresh()));
    addTab("Settings", form.component(), false);
  }

  private FlowVariableModel variable(Setting<?> setting) {
    return Objects.requireNonNull(variables.get(setting.key()));
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO saved, @Nullable PortObjectSpec[] specs)
      throws NotConfigurableException {
    try {
      form.show(SettingsStorage.load(node, saved), new Specs(node.inputs(), specs)::schema);
    } catch (InvalidSettingsException e) {
      throw new NotConfigurableException(e.getMessage(), e);
    }
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO target) throws InvalidSettingsException {
    Settings settings = form.settings();
    SettingsStorage.validate(node, settings);
    SettingsStorage.save(node, settings, target);
  }
}
