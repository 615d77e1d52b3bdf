package org.winnow.nodes.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.winnow.core.BadInputException;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.format.ReadOptions.DecimalMark;
import org.winnow.io.format.ReadOptions.Orientation;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.ReadSetting;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Texts;

/** The reading settings, which the Spectrum Reader and every command with an input file offer. */
public final class ReadSettings {
  static final Setting<String> TABLE =
      text(ReadSetting.TABLE)
          .help(
              "Which part of a file to read: a PDS3 table, Excel sheet or JCAMP-DX block by name or number, or HDF5 datasets by path, with commas between them.");

  static final Setting<String> PATTERN =
      text(ReadSetting.PATTERN)
          .blankMeans("all files")
          .help(
              "Which files of a folder to read, such as *.txt or run_??.csv. Commas separate several patterns.");

  static final Setting<Orientation> LAYOUT =
      choice(ReadSetting.LAYOUT, Orientation.AUTO)
          .help(
              "Whether each spectrum runs down a column, or along a row under a row of x values.");

  static final List<Setting<?>> TEXT_TABLES =
      List.of(
          choice(ReadSetting.SEPARATOR, Separator.AUTO)
              .help("What stands between the cells of a row."),
          choice(ReadSetting.DECIMAL, DecimalMark.AUTO)
              .help(
                  "Settles numbers such as 1,234 and 1.234. The other mark then separates thousands."),
          Setting.parsed(
                  ReadSetting.ENCODING.key(),
                  ReadSetting.ENCODING.label(),
                  "",
                  ReadSettings::charset)
              .suggest(List.of("UTF-8", "UTF-16LE", "windows-1252", "windows-1251", "Shift_JIS"))
              .help(
                  "The character set of a file without a byte-order mark. Text that is not UTF-8 or UTF-16 is otherwise taken for windows-1252."),
          count(ReadSetting.SKIP_LINES, 0)
              .help("How many lines at the top to pass over before looking for the table."),
          count(ReadSetting.HEADER_ROWS, 0)
              .help(
                  "How many rows of names and units follow the skipped lines; 0 for none. The data begin right after them."),
          count(ReadSetting.LAST_LINE, 1)
              .blankMeans("the end of the file")
              .help("The number of the last line to read."),
          text(ReadSetting.MISSING)
              .blankMeans("only the usual spellings")
              .help(
                  "More spellings of a missing value, with commas between them, such as -999,<LOD. A * stands for any text in a column of numbers."),
          text(ReadSetting.TEXT_COLUMNS)
              .blankMeans("none")
              .help("Columns to keep as text, by name or number, with commas between them."));

  public static final List<Setting<?>> ALL =
      Stream.<Setting<?>>concat(Stream.of(TABLE, PATTERN, LAYOUT), TEXT_TABLES.stream()).toList();

  private ReadSettings() {}

  /** From the value of each of {@link #ALL}. */
  public static ReadOptions options(Function<Setting<?>, Object> values) {
    ReadOptions options = ReadOptions.AUTOMATIC;
    for (ReadSetting each : ReadSetting.values()) {
      Object value =
          values.apply(
              ALL.stream().filter(s -> s.key().equals(each.key())).findFirst().orElseThrow());
      if (value instanceof OptionalInt count) {
        value = count.isPresent() ? count.getAsInt() : "";
      }
      options = options.with(each, value);
    }
    return options;
  }

  private static Setting<String> text(ReadSetting setting) {
    return Setting.text(setting.key(), setting.label(), "");
  }

  private static <E extends Enum<E>> Setting<E> choice(ReadSetting setting, E initial) {
    return Setting.choice(setting.key(), setting.label(), initial);
  }

  private static Setting<OptionalInt> count(ReadSetting setting, int least) {
    return Setting.optionalInteger(setting.key(), setting.label()).within(Range.atLeast(least));
  }

  private static String charset(String name) {
    try {
      return Texts.isAutomatic(name) ? "" : Charset.forName(name.strip()).name();
    } catch (IllegalArgumentException e) {
      throw new BadInputException("Give the name of a character set, such as windows-1252.", e);
    }
  }
}
