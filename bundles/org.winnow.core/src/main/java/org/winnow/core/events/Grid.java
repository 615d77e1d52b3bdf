package org.winnow.core.events;

/** Bins in one or two dimensions, numbered with the second axis running fastest. */
public record Grid(Axis first, Axis second) {
  public static Grid of(Axis only) {
    return new Grid(only, Axis.POINT);
  }

  /** Unit bins from 0, for arrays whose coordinates do not matter. */
  public static Grid ofSize(int rows, int columns) {
    return new Grid(Axis.regular(0, 1, rows), Axis.regular(0, 1, columns));
  }

  public int rows() {
    return first.size();
  }

  public int columns() {
    return second.size();
  }

  public int size() {
    return Math.multiplyExact(rows(), columns());
  }

  /** The point's bin, or {@link Axis#OUTSIDE}. */
  public int index(double along, double across) {
    int row = first.index(along);
    int column = second.index(across);
    return (row | column) < 0 ? Axis.OUTSIDE : row * columns() + column;
  }
}
