package org.winnow.core.peaks;

/**
 * A line that is always fitted, at a fixed distance from its known neighbours.
 *
 * @param id its place in the list of known lines
 * @param position where it is expected, in bins
 * @param set lines with the same number share one offset, as do lines that overlap
 * @param source the id of the line whose area sets this one's, or else its own id
 * @param factor this line's area over the source's
 */
public record KnownLine(int id, double position, int set, int source, double factor) {
  /** A line with an area of its own. */
  public static KnownLine at(int id, double position) {
    return new KnownLine(id, position, id, id, 1);
  }
}
