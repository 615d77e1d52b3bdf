package org.knime.core.node.streamable;

public final class InputPortRole {
  public static InputPortRole NONDISTRIBUTED_STREAMABLE;

  public static InputPortRole NONDISTRIBUTED_NONSTREAMABLE;
}
