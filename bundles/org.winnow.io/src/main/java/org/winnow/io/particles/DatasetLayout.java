package org.winnow.io.particles;

import java.util.List;
import java.util.stream.Stream;
import org.winnow.io.BadFileException;
import org.winnow.io.hdf.HdfEntry;
import org.winnow.io.hdf.HdfSlices;
import org.winnow.io.hdf.HdfSource;

/**
 * Where a file keeps its light traces or its sticks.
 *
 * @param axes the names of the dataset's axes, slowest first, joined by hyphens
 */
public record DatasetLayout(String name, String axes) {
  /** The orders of a light dataset's axes; the first is the default. */
  public static final List<String> LIGHT_AXES = List.of("particle-sample", "sample-particle");

  /** The orders of a stick dataset's axes; the first is the default. */
  public static final List<String> STICK_AXES =
      List.of(
          "particle-bin-mz",
          "particle-mz-bin",
          "bin-particle-mz",
          "mz-particle-bin",
          "bin-mz-particle",
          "mz-bin-particle");

  public static final DatasetLayout LIGHT = new DatasetLayout("LSChop", LIGHT_AXES.get(0));
  public static final DatasetLayout STICKS = new DatasetLayout("sp_Stick", STICK_AXES.get(0));

  /** The most values that one particle may have in one dataset. */
  public static final int MAX_VALUES = 4_000_000;

  /** One slice for each particle: a row of samples, or bins by m/z. No values are read yet. */
  public HdfSlices open(HdfSource file) {
    HdfEntry entry = file.get(name);
    List<String> order = List.of(axes.split("-"));
    if (entry.isAttribute() || !entry.isNumeric() || entry.shape().size() != order.size()) {
      throw BadFileException.of(
          "In %s, %s is not a dataset of numbers with the %d axes %s. The file holds: %s.",
          file.path(), entry, order.size(), axes, file.describe());
    }
    String usual = order.size() == 2 ? LIGHT.axes : STICKS.axes;
    int[] places = Stream.of(usual.split("-")).mapToInt(order::indexOf).toArray();
    if (entry.size() / entry.shape().get(places[0]) > MAX_VALUES) {
      throw BadFileException.of(
          "In %s, %s read as %s has more than the limit of %,d values for one particle."
              + " Check the order of the axes.",
          file.path(), entry, axes, MAX_VALUES);
    }
    return file.slices(name, places);
  }
}
