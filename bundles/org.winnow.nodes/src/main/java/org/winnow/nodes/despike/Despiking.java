package org.winnow.nodes.despike;

import java.util.List;
import org.winnow.nodes.family.Family;

/** The family of nodes for despiking, with its examples. */
public final class Despiking {
  public static final Family FAMILY = new Family("Despiking", List.of(), List.of(), List.of());

  private Despiking() {}
}
