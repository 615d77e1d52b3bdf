package org.winnow.nodes.peaks;

import java.util.List;
import org.winnow.nodes.family.Family;

/** The family of nodes for peak fitting, with its examples. */
public final class PeakFitting {
  public static final Family FAMILY = new Family("Peak fitting", List.of(), List.of(), List.of());

  private PeakFitting() {}
}
