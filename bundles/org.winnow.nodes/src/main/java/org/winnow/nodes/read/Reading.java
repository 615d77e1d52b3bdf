package org.winnow.nodes.read;

import java.util.List;
import org.winnow.nodes.family.Family;

/** The family of nodes for reading files, with its examples. */
public final class Reading {
  public static final Family FAMILY = new Family("Reading files", List.of(), List.of(), List.of());

  private Reading() {}
}
