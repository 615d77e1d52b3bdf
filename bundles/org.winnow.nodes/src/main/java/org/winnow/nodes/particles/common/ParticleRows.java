package org.winnow.nodes.particles.common;

import org.winnow.core.BadInputException;
import org.winnow.io.table.Table;

/** Checks on tables that have rows of particles. */
public final class ParticleRows {
  public static final int MAX_PARTICLES = 10_000_000;

  private ParticleRows() {}

  public static void checkSize(Table table) {
    if (table.rowCount() > MAX_PARTICLES) {
      throw BadInputException.of(
          "The table has %,d particles, but the limit is %,d. Split it, by day for instance.",
          table.rowCount(), MAX_PARTICLES);
    }
  }

  /** A cell of the column of particle numbers in the named table. */
  public static long number(double particle, String table) {
    if (particle != Math.rint(particle) || Double.isInfinite(particle)) {
      throw BadInputException.of(
          "Column '%s' of the '%s' table holds %s. Give each particle a whole number.",
          Columns.PARTICLE, table, Double.isNaN(particle) ? "a missing value" : particle);
    }
    return (long) particle;
  }
}
