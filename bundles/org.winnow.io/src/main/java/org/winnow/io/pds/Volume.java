package org.winnow.io.pds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.winnow.io.BadFileException;
import org.winnow.io.format.Source;

/**
 * The folders that a label may point into: the volume that VOLDESC.CAT marks, or else the label's
 * own folder, and for structure files the LABEL folders above it. Names match in any case, because
 * copies of an archive often change it.
 */
final class Volume {
  private final Path folder;
  private final Path root;
  private final boolean marked;
  private final Source source;

  Volume(Path label, Source source) throws IOException {
    this.source = source;
    folder = Objects.requireNonNull(label.toAbsolutePath().getParent()).toRealPath();
    Optional<Path> top =
        upwards().filter(each -> usual(each, "VOLDESC.CAT").isPresent()).findFirst();
    marked = top.isPresent();
    root = top.orElse(folder);
  }

  Path data(String name) throws IOException {
    return find(folder, root, name).orElseThrow(() -> absent(name, "beside the label"));
  }

  Path structure(String name) throws IOException {
    Optional<Path> found = find(folder, root, name);
    for (Path above : upwards().filter(each -> !marked || each.startsWith(root)).toList()) {
      Optional<Path> labels = usual(above, "LABEL");
      if (found.isEmpty() && labels.isPresent()) {
        found = find(labels.get(), marked ? root : labels.get(), name);
      }
    }
    return found.orElseThrow(
        () -> absent(name, "beside the label, or in the volume's LABEL folder"));
  }

  private Optional<Path> find(Path start, Path fence, String name) throws IOException {
    // Old labels write a folder as "[DATA.RAW]FILE.TAB", counted from the volume's root.
    int bracket = name.startsWith("[") ? name.indexOf(']') : -1;
    String relative =
        bracket < 0
            ? name.replace('\\', '/')
            : name.substring(1, bracket).replace('.', '/') + "/" + name.substring(bracket + 1);
    if (relative.startsWith("/") || relative.contains(":")) {
      throw outside(name, fence);
    }
    Path path = bracket < 0 ? start : fence;
    try {
      for (String step : relative.split("/")) {
        if (!path.resolve(step).normalize().startsWith(fence)) {
          throw outside(name, fence);
        }
        path = anyCase(path, step).normalize();
      }
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    if (Files.exists(path) && !path.toRealPath().startsWith(fence)) {
      throw outside(name, fence);
    }
    return Optional.of(path).filter(Files::isRegularFile);
  }

  private Stream<Path> upwards() {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent);
  }

  private static Optional<Path> usual(Path parent, String name) {
    return Stream.of(name, name.toLowerCase(Locale.ROOT))
        .map(parent::resolve)
        .filter(Files::exists)
        .findFirst();
  }

  private static Path anyCase(Path parent, String name) throws IOException {
    Path exact = parent.resolve(name);
    if (Files.exists(exact) || !Files.isDirectory(parent)) {
      return exact;
    }
    Optional<Path> lower = usual(parent, name);
    if (lower.isPresent()) {
      return lower.get();
    }
    try (Stream<Path> entries = Files.list(parent)) {
      return entries
          .filter(each -> name.equalsIgnoreCase("" + each.getFileName()))
          .sorted()
          .findFirst()
          .orElse(exact);
    }
  }

  private BadFileException absent(String name, String where) {
    return source.fault(
        "the label points to %s, which is not there. Put it %s.", Source.quote(name), where);
  }

  private BadFileException outside(String name, Path fence) {
    return source.fault(
        "the label points to %s, which lies outside its data volume %s. Copy the file beside the label, and point to it by its name alone.",
        Source.quote(name), fence);
  }
}
