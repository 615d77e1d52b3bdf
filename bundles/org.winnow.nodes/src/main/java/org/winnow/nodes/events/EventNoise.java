package org.winnow.nodes.events;

import java.util.List;
import org.winnow.nodes.family.Family;

/** The family of nodes for event noise, with its examples. */
public final class EventNoise {
  public static final Family FAMILY = new Family("Event noise", List.of(), List.of(), List.of());

  private EventNoise() {}
}
