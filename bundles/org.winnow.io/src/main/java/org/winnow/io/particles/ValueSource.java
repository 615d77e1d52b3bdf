package org.winnow.io.particles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.winnow.io.BadFileException;
import org.winnow.io.hdf.HdfEntry;
import org.winnow.io.hdf.HdfSource;

/** Where a number that describes a particle comes from. */
public sealed interface ValueSource {
  ValueSource NONE = new Typed(Double.NaN);

  /** One value for each of the file's particles. */
  double[] read(HdfSource file, int particles);

  /** The same number for every file. */
  record Typed(double value) implements ValueSource {
    @Override
    public double[] read(HdfSource file, int particles) {
      double[] values = new double[particles];
      Arrays.fill(values, value);
      return values;
    }
  }

  /**
   * An attribute or dataset that holds one value, or one for each particle. "name[3]" picks the
   * value at that position of a list, or that column of a table with a row for each particle.
   *
   * @param required whether a file without it is refused; otherwise the values are NaN
   */
  record Named(String name, boolean required) implements ValueSource {
    private static final Pattern POSITION = Pattern.compile("(.+)\\[(\\d{1,9})]");

    @Override
    public double[] read(HdfSource file, int particles) {
      Optional<HdfEntry> whole = find(file, name);
      if (whole.isPresent()) {
        return spread(file, whole.get(), particles);
      }
      Matcher picked = POSITION.matcher(name);
      Optional<HdfEntry> list = picked.matches() ? find(file, picked.group(1)) : Optional.empty();
      if (list.isPresent()) {
        return pick(file, list.get(), Integer.parseInt(picked.group(2)), particles);
      }
      if (required) {
        throw file.absent(name);
      }
      return NONE.read(file, particles);
    }

    /** A plain name may be a root attribute, and "group/name" an attribute of the group. */
    private static Optional<HdfEntry> find(HdfSource file, String name) {
      int slash = name.lastIndexOf('/');
      String attribute = name.substring(0, Math.max(0, slash)) + "@" + name.substring(slash + 1);
      return Stream.of(attribute, name).flatMap(each -> file.find(each).stream()).findFirst();
    }

    private static double[] spread(HdfSource file, HdfEntry entry, int particles) {
      if (entry.size() == 1) {
        return new Typed(numbers(file, entry)[0]).read(file, particles);
      }
      if (entry.size() != particles) {
        throw BadFileException.of(
            "In %s, %s holds neither one value nor one for each of the %d particles."
                + " Name another, or pick one value, as in %s[0].",
            file.path(), entry, particles, entry.name());
      }
      return numbers(file, entry);
    }

    private static double[] pick(HdfSource file, HdfEntry entry, int position, int particles) {
      List<Long> shape = entry.shape();
      boolean perParticle = shape.size() == 2 && shape.get(0) == particles;
      int width = (int) (perParticle ? shape.get(1) : entry.size());
      if (position >= width) {
        throw BadFileException.of(
            "In %s, %s has no position %d. Positions count from 0.", file.path(), entry, position);
      }
      double[] all = numbers(file, entry);
      double[] values = new double[particles];
      Arrays.setAll(values, particle -> all[(perParticle ? particle * width : 0) + position]);
      return values;
    }

    private static double[] numbers(HdfSource file, HdfEntry entry) {
      if (entry.content() != HdfEntry.Content.TEXT) {
        return file.numbers(entry.name());
      }
      try {
        return file.values(entry.name()).stream()
            .mapToDouble(text -> Double.parseDouble(text.toString()))
            .toArray();
      } catch (NumberFormatException e) {
        throw new BadFileException(
            "In " + file.path() + ", " + entry + " holds text that is no number. Name another.", e);
      }
    }
  }
}
