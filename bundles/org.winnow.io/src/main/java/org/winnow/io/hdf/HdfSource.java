package org.winnow.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;

/**
 * An open HDF5 file. Names are as in {@link HdfEntry}, with or without a leading slash. Every fault
 * is a {@link BadFileException} that names the file. Links to other files are not followed.
 */
public final class HdfSource implements AutoCloseable {
  private static final int MAX_LISTED = 40;

  private final Path path;
  private final FileChannel channel;
  private final HdfFile file;
  private final HdfTree tree;

  private HdfSource(Path path, FileChannel channel, HdfFile file) {
    this.path = path;
    this.channel = channel;
    this.file = file;
    tree = new HdfTree(file);
  }

  public static HdfSource open(Path path) {
    if (!Files.isRegularFile(path)) {
      throw BadFileException.of("%s does not exist, or is not a file. Check the path.", path);
    }
    try {
      if (!HdfSignature.isIn(path)) {
        throw BadFileException.of(
            "%s is not an HDF5 file. If it is HDF4, convert it with h4toh5.", path);
      }
      // jHDF leaves a channel of its own open when it fails.
      FileChannel channel = FileChannel.open(path);
      try {
        return new HdfSource(path, channel, guard(path, () -> new HdfFile(channel, path.toUri())));
      } catch (RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw new BadFileException("Cannot read " + path + ". Give a file that you may read.", e);
    }
  }

  public Path path() {
    return path;
  }

  /** Every dataset and attribute, by name. No values are read. */
  public List<HdfEntry> contents() {
    return guard(path, tree::contents);
  }

  /** The datasets, then the attributes, with their shapes, for a message. */
  public String describe() {
    List<HdfEntry> all = new ArrayList<>(contents());
    all.sort((a, b) -> Boolean.compare(a.isAttribute(), b.isAttribute()));
    return describe(all);
  }

  public static String describe(List<HdfEntry> entries) {
    String listed =
        entries.stream()
            .limit(MAX_LISTED)
            .map(HdfEntry::toString)
            .collect(Collectors.joining(", "));
    String more =
        entries.size() > MAX_LISTED ? " and " + (entries.size() - MAX_LISTED) + " more" : "";
    return entries.isEmpty() ? "nothing" : listed + more;
  }

  /** No values are read. */
  public Optional<HdfEntry> find(String name) {
    return guard(path, () -> tree.find(name));
  }

  /** As {@link #find}; the message for an absent name lists what the file does hold. */
  public HdfEntry get(String name) {
    return find(name).orElseThrow(() -> absent(name));
  }

  /** The complaint about a name that the file lacks, with what it does hold. */
  public BadFileException absent(String name) {
    return BadFileException.of("%s has no '%s'. It holds: %s.", path, name, describe());
  }

  /** All values of a numeric dataset or attribute, with the last axis running fastest. */
  public double[] numbers(String name) {
    HdfEntry entry = numeric(name);
    int size = Limits.checkArray(entry.size(), subject(name));
    int[] shape = entry.shape().stream().mapToInt(Long::intValue).toArray();
    return size == 0
        ? new double[0]
        : guard(
            path,
            () ->
                chunkedBox(name, new long[shape.length], shape)
                    .orElseGet(() -> HdfValues.numbers(data(name), size)));
  }

  /** A box of a numeric dataset: {@code lengths} values from {@code starts} along each axis. */
  public double[] numbers(String name, long[] starts, int[] lengths) {
    HdfEntry entry = numeric(name);
    double count = Arrays.stream(lengths).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (count == entry.size()) {
      return numbers(name);
    }
    int size = Limits.checkArray(count, subject(name));
    return guard(
        path,
        () ->
            chunkedBox(name, starts, lengths)
                .orElseGet(() -> HdfValues.numbers(dataset(name).getData(starts, lengths), size)));
  }

  /**
   * A reader of a numeric dataset's slices, good until this file is closed.
   *
   * @param axes all of the dataset's axes: the one that counts slices, a slice's rows if there are
   *     three, and its columns
   */
  public HdfSlices slices(String name, int... axes) {
    return guard(path, () -> new HdfSlices(path, dataset(name), channel, axes));
  }

  /** Fails if the file is shorter than its header says, which reading may not reveal till late. */
  public void checkComplete() {
    long declared = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
    if (file.size() < declared) {
      throw BadFileException.of(
          "%s is cut short: it has %d of %d bytes. Copy it again.", path, file.size(), declared);
    }
  }

  /** The values of a dataset or attribute of numbers or text, each a Number or a String. */
  public List<Object> values(String name) {
    int size = Limits.checkArray(get(name).size(), subject(name));
    return size == 0 ? List.of() : guard(path, () -> HdfValues.boxed(data(name)));
  }

  /** The values of each member of a compound dataset. */
  public Map<String, List<Object>> members(String name) {
    Limits.checkArray(get(name).size(), subject(name));
    return guard(
        path,
        () -> {
          Map<String, List<Object>> members = new LinkedHashMap<>();
          ((Map<?, ?>) dataset(name).getData())
              .forEach((member, data) -> members.put(member.toString(), HdfValues.boxed(data)));
          return members;
        });
  }

  @Override
  public void close() {
    file.close();
  }

  private HdfEntry numeric(String name) {
    HdfEntry entry = get(name);
    if (!entry.isNumeric()) {
      throw BadFileException.of("%s does not hold numbers. Name another.", subject(name));
    }
    return entry;
  }

  private Optional<double[]> chunkedBox(String name, long[] starts, int[] lengths) {
    int[] corner = Arrays.stream(starts).mapToInt(Math::toIntExact).toArray();
    // One that was never written to is refused further on.
    return tree.locate(name) instanceof ChunkedDataset chunked && HdfSlabs.isWritten(chunked)
        ? HdfSlabs.chunkedBox(dataset(name), channel, corner, lengths)
        : Optional.empty();
  }

  private Object data(String name) {
    if (tree.locate(name) instanceof Attribute attribute) {
      Limits.checkArray(attribute.getSizeInBytes() / (double) Double.BYTES, subject(name));
      return attribute.getData();
    }
    Dataset dataset = dataset(name);
    Limits.checkArray(dataset.getSizeInBytes() / (double) Double.BYTES, subject(name));
    if (dataset.isEmpty()) {
      throw BadFileException.of("%s was never written to. Name another.", subject(name));
    }
    return dataset.isScalar() ? dataset.getData() : dataset.getDataFlat();
  }

  private Dataset dataset(String name) {
    if (!(tree.locate(name) instanceof Dataset dataset)) {
      throw BadFileException.of("%s is not a dataset. Name one.", subject(name));
    }
    if (dataset instanceof ChunkedDataset chunked) {
      double values =
          Arrays.stream(chunked.getChunkDimensions()).asDoubleStream().reduce(1, (a, b) -> a * b);
      Limits.checkArray(values, "A chunk of " + subject(name));
    }
    return dataset;
  }

  private String subject(String name) {
    return "'" + name + "' in " + path;
  }

  /** jHDF trusts the sizes and links in a file, so damage can end in nearly any throwable. */
  static <T> T guard(Path path, Supplier<T> action) {
    try {
      return action.get();
    } catch (BadFileException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | InternalError e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      throw new BadFileException(
          path
              + " is damaged, or uses an HDF5 feature that cannot be read ("
              + (e.getMessage() == null ? "no details" : e.getMessage())
              + "). Copy it again, or rewrite it with h5repack.",
          e);
    }
  }
}
