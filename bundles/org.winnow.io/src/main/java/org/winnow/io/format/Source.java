package org.winnow.io.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.winnow.io.BadFileException;
import org.winnow.io.table.CellStore;
import org.winnow.io.table.Schema;
import org.winnow.io.table.TableBuffer;

/** One file being read: its settings, and all that is learnt about it besides the data. */
public final class Source {
  /** An entry of the metadata. */
  public record Note(String key, String value) {}

  private static final int QUOTED_LENGTH = 60;
  private static final int LISTED_NAMES = 40;

  private final Path path;
  private final ReadOptions options;
  private final CellStore store;
  private final DoubleConsumer progress;
  private final List<Note> notes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** {@code progress} is told the fraction done, and may throw to cancel. */
  public Source(Path path, ReadOptions options, CellStore store, DoubleConsumer progress) {
    this.path = path;
    this.options = options;
    this.store = store;
    this.progress = progress;
  }

  /** A file that is only looked into, with no settings and nobody to tell. */
  public static Source quiet(Path path) {
    return new Source(path, ReadOptions.AUTOMATIC, new CellStore(), fraction -> {});
  }

  /** Another file of the same product. */
  public Source beside(Path other) {
    return new Source(other, options, store, progress);
  }

  public Path path() {
    return path;
  }

  public ReadOptions options() {
    return options;
  }

  public TableBuffer buffer(Schema schema) {
    return new TableBuffer(schema, store);
  }

  public void progress(double fraction) {
    progress.accept(Math.min(fraction, 1));
  }

  /** Records an entry of the file's own header. */
  public void note(String key, String value) {
    notes.add(new Note(key, value));
  }

  /** Records how the file was read. */
  public void chose(String what, Object value) {
    String text = value instanceof Enum<?> e ? e.name().toLowerCase(Locale.ROOT) : "" + value;
    note("read." + what, text);
  }

  public void warn(String format, Object... arguments) {
    warnings.add(path + ": " + String.format(Locale.ROOT, format, arguments));
  }

  /** A refusal that names the file. */
  public BadFileException fault(String format, Object... arguments) {
    return new BadFileException(path + ": " + String.format(Locale.ROOT, format, arguments));
  }

  public List<Note> notes() {
    return notes;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * The position of the table that the user names, by name or by number from 1. Without a name it
   * is {@code usual}, with a warning if the file holds others.
   */
  public int chooseTable(List<String> names, int usual) {
    String wanted = options.text(ReadSetting.TABLE);
    String all = list(names);
    int index = wanted.isEmpty() ? usual : indexOf(wanted, names);
    if (index < 0) {
      throw fault("there is no table '%s'. Set %s to one of: %s.", wanted, ReadSetting.TABLE, all);
    }
    if (wanted.isEmpty() && names.size() > 1) {
      warn(
          "read %s. For another, set %s to one of: %s.",
          quote(names.get(index)), ReadSetting.TABLE, all);
    }
    chose("table", names.get(index));
    return index;
  }

  /** A file's text in a message: in quotes, short, and with nothing that a terminal would obey. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ").strip() + "'";
  }

  public static String list(List<String> names) {
    return names.stream().limit(LISTED_NAMES).map(Source::quote).collect(Collectors.joining(", "))
        + (names.size() > LISTED_NAMES ? ", ..." : "");
  }

  private static int indexOf(String wanted, List<String> names) {
    for (int index = 0; index < names.size(); index++) {
      if (names.get(index).strip().equalsIgnoreCase(wanted)) {
        return index;
      }
    }
    int number = wanted.matches("[0-9]{1,9}") ? Integer.parseInt(wanted) : 0;
    return number <= names.size() ? number - 1 : -1;
  }
}
