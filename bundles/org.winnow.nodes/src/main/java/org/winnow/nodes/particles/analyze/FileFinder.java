package org.winnow.nodes.particles.analyze;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.core.BadInputException;
import org.winnow.io.BadFileException;
import org.winnow.io.Plural;
import org.winnow.io.particles.Fingerprint;
import org.winnow.nodes.api.Run;

/** Finds the files of an index, which may have moved since it was made. */
final class FileFinder {
  /** The folder of an index's row, as it was typed and as it resolved then. Either may be empty. */
  record Origin(String typed, String absolute) {}

  private final Run run;
  private final Map<Origin, List<Path>> stated = new HashMap<>();
  private final Map<Origin, Path> lastFound = new HashMap<>();
  private final Set<String> changed = new LinkedHashSet<>();

  FileFinder(Run run) {
    this.run = run;
  }

  /**
   * The first file of that name with the fingerprint. Failing that, one that has changed will do,
   * but only in a folder that the user or the index names.
   */
  Optional<Path> find(Origin origin, String name, double fingerprint) {
    List<Path> named = stated.computeIfAbsent(origin, this::statedFolders);
    Optional<Path> folder =
        Stream.concat(Stream.ofNullable(lastFound.get(origin)), named.stream())
            .filter(each -> holds(each, name, fingerprint))
            .findFirst()
            .or(() -> guesses(origin).filter(each -> holds(each, name, fingerprint)).findFirst());
    folder.ifPresent(found -> lastFound.put(origin, found));
    if (folder.isEmpty()) {
      folder =
          named.stream()
              .filter(each -> child(each, name).filter(Files::isRegularFile).isPresent())
              .findFirst();
      if (folder.isPresent() && !Double.isNaN(fingerprint)) {
        changed.add(folder.get().resolve(name).toString());
      }
    }
    return folder.map(found -> found.resolve(name));
  }

  String notFound(Origin origin, String name) {
    List<String> places =
        stated.getOrDefault(origin, List.of()).stream().map(Path::toString).toList();
    return String.format(
        Locale.ROOT,
        "%s is not in %s. Set %s to where the files are now.",
        name,
        places.isEmpty() ? "a folder that the index names" : String.join(" or ", places),
        AnalyzeSettings.FOLDER.mention());
  }

  void warn() {
    if (!changed.isEmpty()) {
      run.warn(
          "%s%s changed since the index was made, so its constants may not hold. Index again.",
          changed.iterator().next(),
          changed.size() == 1
              ? " has"
              : " and " + Plural.of(changed.size() - 1, "more file") + " have");
    }
  }

  private List<Path> statedFolders(Origin origin) {
    if (!run.get(AnalyzeSettings.FOLDER).isEmpty()) {
      return List.of(run.path(AnalyzeSettings.FOLDER));
    }
    return Stream.of(origin.typed, origin.absolute)
        .filter(location -> !location.isEmpty())
        .flatMap(location -> resolve(location).stream())
        .distinct()
        .toList();
  }

  /** Each tail of the old path, below the index's file or the workflow or any folder above them. */
  private Stream<Path> guesses(Origin origin) {
    if (!run.get(AnalyzeSettings.FOLDER).isEmpty()) {
      return Stream.empty();
    }
    List<String> steps =
        Arrays.stream(origin.absolute.split("[/\\\\]")).filter(step -> !step.isEmpty()).toList();
    return Stream.concat(run.origin(AnalyzeSettings.INDEX).stream(), resolve(".").stream())
        .map(start -> start.toAbsolutePath().normalize())
        .flatMap(start -> Stream.iterate(start, Objects::nonNull, Path::getParent))
        .distinct()
        .flatMap(
            base ->
                IntStream.rangeClosed(0, steps.size())
                    .mapToObj(from -> String.join("/", steps.subList(from, steps.size())))
                    .flatMap(tail -> child(base, tail).stream()));
  }

  private Optional<Path> resolve(String location) {
    try {
      return Optional.of(run.resolve(location).toAbsolutePath().normalize());
    } catch (BadInputException meantForAnotherHost) {
      return Optional.empty();
    }
  }

  private static boolean holds(Path folder, String name, double fingerprint) {
    try {
      return child(folder, name)
          .filter(Files::isRegularFile)
          .filter(file -> Fingerprint.of(file) == (long) fingerprint)
          .isPresent();
    } catch (BadFileException unreadable) {
      return false;
    }
  }

  private static Optional<Path> child(Path folder, String name) {
    try {
      return Optional.of(folder.resolve(name));
    } catch (InvalidPathException meantForAnotherSystem) {
      return Optional.empty();
    }
  }
}
