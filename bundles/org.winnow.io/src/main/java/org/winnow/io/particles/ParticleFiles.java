package org.winnow.io.particles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.io.BadFileException;
import org.winnow.io.Wildcards;

/** The names of light-scattering files, {@code yymmdd_XXXXXXXX_lsSt.hdf}, and finding them. */
public final class ParticleFiles {
  /** Matches the usual names. */
  public static final String PATTERN = "*_lsSt.hdf";

  private static final Pattern DAY_AND_RUN = Pattern.compile("(\\d{6})_(\\d{1,15})(?:\\D.*)?");

  private ParticleFiles() {}

  public static String name(String yymmdd, long run) {
    return String.format(Locale.ROOT, "%s_%08d_lsSt.hdf", yymmdd, run);
  }

  /** The run number in a file's name. */
  public static OptionalLong run(Path file) {
    Matcher parts = DAY_AND_RUN.matcher(String.valueOf(file.getFileName()));
    return parts.matches() ? OptionalLong.of(Long.parseLong(parts.group(2))) : OptionalLong.empty();
  }

  /**
   * The files whose names match, in any case, sorted by path. Hidden ones, such as the "._" twins
   * that macOS leaves, are passed over. A subfolder that cannot be listed is returned like a file,
   * so that it gets reported.
   *
   * @param pattern with * for any text and ? for one character
   */
  public static List<Path> find(Path folder, String pattern, boolean subfolders) {
    Pattern names = Wildcards.compile(pattern);
    List<Path> found = new ArrayList<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = String.valueOf(file.getFileName());
            if (!attributes.isDirectory()
                && !name.startsWith(".")
                && names.matcher(name).matches()) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
            if (file.equals(folder)) {
              throw cause;
            }
            if (subfolders) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          subfolders ? Integer.MAX_VALUE : 1,
          visitor);
    } catch (IOException | UncheckedIOException e) {
      throw new BadFileException("Cannot list " + folder + ". Give a folder that you may read.", e);
    }
    found.sort(Comparator.comparing(file -> file.toString().replace('\\', '/')));
    return found;
  }
}
