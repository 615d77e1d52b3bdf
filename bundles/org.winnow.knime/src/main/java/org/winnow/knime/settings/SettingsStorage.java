package org.winnow.knime.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.VariableType;
import org.winnow.core.BadInputException;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;
import org.winnow.nodes.api.Texts;

/**
 * Keeps each setting under its key, in the type that the most flow variables can overwrite. An
 * optional number is text, which numeric variables overwrite too.
 */
public final class SettingsStorage {
  private interface Reader {
    @Nullable Object read(NodeSettingsRO saved, String key) throws InvalidSettingsException;
  }

  // Any type is read for any setting, so that one whose kind has changed still loads.
  private static final List<Reader> READERS =
      List.of(
          NodeSettingsRO::getString,
          NodeSettingsRO::getBoolean,
          NodeSettingsRO::getLong,
          NodeSettingsRO::getInt,
          (saved, key) -> Texts.of(saved.getDouble(key)),
          (saved, key) -> NameArrays.text(saved.getStringArray(key)));

  private SettingsStorage() {}

  /** The settings must be valid. */
  public static void save(Node node, Settings settings, NodeSettingsWO target) {
    for (Setting<?> setting : node.settings()) {
      String key = setting.key();
      switch (setting.kind()) {
        case FLAG -> target.addBoolean(key, (Boolean) settings.get(setting));
        case INTEGER -> target.addLong(key, ((Number) settings.get(setting)).longValue());
        case NUMBER -> target.addDouble(key, ((Number) settings.get(setting)).doubleValue());
        case COLUMNS -> target.addStringArray(key, NameArrays.array(settings.text(setting)));
        default -> target.addString(key, settings.text(setting));
      }
    }
  }

  /** The type of the flow variables that the dialog offers for the setting. */
  public static VariableType<?> variableType(Setting<?> setting) {
    return switch (setting.kind()) {
      case FLAG -> VariableType.BooleanType.INSTANCE;
      case INTEGER -> VariableType.LongType.INSTANCE;
      case NUMBER -> VariableType.DoubleType.INSTANCE;
      case COLUMNS -> VariableType.StringArrayType.INSTANCE;
      default -> VariableType.StringType.INSTANCE;
    };
  }

  /** A key that is missing takes its default. */
  public static Settings load(Node node, NodeSettingsRO saved) throws InvalidSettingsException {
    Map<String, String> texts = new HashMap<>();
    for (Setting<?> setting : node.settings()) {
      if (saved.containsKey(setting.key())) {
        texts.put(setting.key(), read(saved, setting));
      }
    }
    return new Settings(texts);
  }

  public static void validate(Node node, Settings settings) throws InvalidSettingsException {
    try {
      node.validate(settings);
    } catch (BadInputException e) {
      throw new InvalidSettingsException(Messages.plain(node, e), e);
    }
  }

  private static String read(NodeSettingsRO saved, Setting<?> setting)
      throws InvalidSettingsException {
    InvalidSettingsException otherType = null;
    for (Reader reader : READERS) {
      try {
        return Objects.toString(reader.read(saved, setting.key()), "");
      } catch (InvalidSettingsException e) {
        otherType = e;
      }
    }
    throw new InvalidSettingsException(
        "The saved value of '" + setting.label() + "' is neither text nor a number. Set it again.",
        otherType);
  }
}
