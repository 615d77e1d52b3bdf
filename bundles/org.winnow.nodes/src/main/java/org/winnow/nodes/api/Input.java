package org.winnow.nodes.api;

/** A table port into a node. Optional ports come after the required ones. */
public record Input(String name, String help, boolean optional) {
  public static Input required(String name, String help) {
    return new Input(name, help, false);
  }

  public static Input optional(String name, String help) {
    return new Input(name, help, true);
  }
}
