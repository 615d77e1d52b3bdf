package org.winnow.nodes.family;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One call of a node in a demonstration.
 *
 * @param name unique among all steps; it names the step's folder
 * @param inputs for each connected port, the earlier step and port that feed it, as "step/port"
 */
public record DemoStep(
    String name,
    String command,
    String caption,
    Map<String, String> settings,
    Map<String, String> inputs) {

  public static DemoStep of(String name, String command, String caption) {
    return new DemoStep(name, command, caption, Map.of(), Map.of());
  }

  /** A call of Example Data, whose ports are "data", "truth" and "support". */
  public static DemoStep example(String name, Instrument instrument) {
    return of(name, ExampleData.COMMAND, instrument.help()).set("instrument", instrument.name());
  }

  public DemoStep set(String key, Object value) {
    return new DemoStep(name, command, caption, with(settings, key, value.toString()), inputs);
  }

  public DemoStep input(String port, String stepAndPort) {
    return new DemoStep(name, command, caption, settings, with(inputs, port, stepAndPort));
  }

  private static Map<String, String> with(Map<String, String> map, String key, String value) {
    Map<String, String> copy = new LinkedHashMap<>(map);
    copy.put(key, value);
    return Collections.unmodifiableMap(copy);
  }
}
