package org.winnow.nodes.api;

import java.util.HashMap;
import java.util.Map;

/** Settings' values as text, by key. A key that is absent takes its default. */
public record Settings(Map<String, String> texts) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  public Settings {
    texts = Map.copyOf(texts);
  }

  public Settings with(String key, String text) {
    Map<String, String> changed = new HashMap<>(texts);
    changed.put(key, text);
    return new Settings(changed);
  }

  public String text(Setting<?> setting) {
    return texts.getOrDefault(setting.key(), setting.defaultText());
  }

  /** Throws {@link org.winnow.core.BadInputException} if the text is not a valid value. */
  public <T> T get(Setting<T> setting) {
    return setting.parse(text(setting));
  }
}
