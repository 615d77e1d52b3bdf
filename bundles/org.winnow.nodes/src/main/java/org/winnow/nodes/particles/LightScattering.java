package org.winnow.nodes.particles;

import java.util.List;
import org.winnow.nodes.family.Family;

/** The family of nodes for light scattering, with its examples. */
public final class LightScattering {
  public static final Family FAMILY =
      new Family("Light scattering", List.of(), List.of(), List.of());

  private LightScattering() {}
}
