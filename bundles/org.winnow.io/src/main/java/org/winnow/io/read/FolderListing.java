package org.winnow.io.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.winnow.io.BadFileException;
import org.winnow.io.Wildcards;
import org.winnow.io.format.Names;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.pds.Pds3;

/** Chooses and orders the files of a folder that are read. */
final class FolderListing {
  private static final Set<String> LITTER = Set.of("thumbs.db", "desktop.ini");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  private FolderListing() {}

  /** In the order of their names, with "run2" before "run10". A label stands for its data. */
  static List<Path> of(Path folder, ReadOptions options) {
    List<Pattern> patterns =
        options.list(ReadSetting.PATTERN).stream().map(Wildcards::compile).toList();
    Map<String, Path> sorted = new TreeMap<>();
    try (Stream<Path> entries = Files.list(folder)) {
      entries
          .filter(file -> Files.isRegularFile(file) && isWanted(Metadata.name(file), patterns))
          .forEach(file -> sorted.put(sortKey(Metadata.name(file)), file));
    } catch (IOException | UncheckedIOException e) {
      throw new BadFileException("Cannot list " + folder + ". Give a folder that you may read.", e);
    }
    return withoutDescribed(List.copyOf(sorted.values()));
  }

  private static boolean isWanted(String name, List<Pattern> patterns) {
    boolean litter =
        name.startsWith(".") || name.startsWith("~$") || LITTER.contains(Names.fold(name));
    return !litter
        && (patterns.isEmpty() || patterns.stream().anyMatch(p -> p.matcher(name).matches()));
  }

  /** Pads every number with zeros. The name itself parts those that are then alike. */
  private static String sortKey(String name) {
    String padded =
        DIGITS
            .matcher(Names.fold(name))
            .replaceAll(n -> "0".repeat(Math.max(0, 20 - n.group().length())) + n.group());
    return padded + "/" + name;
  }

  /** Leaves out the data and structure files that a label among the files points to. */
  private static List<Path> withoutDescribed(List<Path> files) {
    Set<String> described = new HashSet<>();
    for (Path file : files) {
      List<Path> product = List.copyOf(Pds3.filesOf(file));
      if (product.indexOf(file) == 0) {
        product.stream()
            .map(Metadata::name)
            .filter(name -> !name.equals(Metadata.name(file)))
            .forEach(described::add);
      }
    }
    return files.stream().filter(file -> !described.contains(Metadata.name(file))).toList();
  }
}
