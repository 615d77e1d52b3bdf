package org.winnow.nodes.particles.analyze;

import org.winnow.core.particles.LightResult;
import org.winnow.core.particles.MassResult;

/**
 * What the analysis found for one particle. A half that was not asked for has {@link #SKIPPED} as
 * its status.
 *
 * @param trouble what kept its file from being read; empty if nothing did
 * @param dueInBaseline whether the light predicts its ions in a bin that serves as baseline
 */
record Analysed(
    Particle particle, LightResult light, MassResult mass, String trouble, boolean dueInBaseline) {
  static final String SKIPPED = "skipped";
  static final String UNREADABLE = "unreadable file";
  static final String NOT_IN_TABLE = "not in the table";

  boolean hasReadNothing() {
    return !trouble.isEmpty() && isUnread(light.status()) && isUnread(mass.status());
  }

  private static boolean isUnread(String status) {
    return status.equals(SKIPPED) || status.equals(UNREADABLE);
  }
}
