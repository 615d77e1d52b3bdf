package org.knime.core.node;

public interface NodeSettingsWO {
  void addBoolean(String key, boolean value);

  void addInt(String key, int value);

  void addLong(String key, long value);

  void addDouble(String key, double value);

  void addString(String key, String value);

  void addStringArray(String key, String... values);
}
