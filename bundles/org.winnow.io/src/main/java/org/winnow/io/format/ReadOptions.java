package org.winnow.io.format;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The values of the reading settings, as valid text. An absent one is found from the file. */
public record ReadOptions(Map<ReadSetting, String> texts) {
  public static final ReadOptions AUTOMATIC = new ReadOptions(Map.of());

  /** What stands between the cells of a row. */
  public enum Separator {
    AUTO(' '),
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    PIPE('|'),
    /** Any run of spaces and tabs. */
    SPACES(' ');

    private final char symbol;

    Separator(char symbol) {
      this.symbol = symbol;
    }

    public boolean isAligned() {
      return this == SPACES;
    }

    public char symbol() {
      return symbol;
    }
  }

  /** What "1.234" and "1,234" mean: the mark named here is decimal, and the other groups digits. */
  public enum DecimalMark {
    AUTO,
    POINT,
    COMMA
  }

  /** Whether a spectrum runs down a column or along a row. */
  public enum Orientation {
    AUTO,
    COLUMNS,
    ROWS
  }

  public ReadOptions {
    texts = Map.copyOf(texts);
  }

  public ReadOptions with(ReadSetting setting, Object value) {
    Map<ReadSetting, String> changed = new HashMap<>(texts);
    changed.put(setting, value.toString().strip());
    return new ReadOptions(changed);
  }

  /** Empty if the setting is not given. */
  public String text(ReadSetting setting) {
    return texts.getOrDefault(setting, "");
  }

  /** The items of a setting that is a list with commas. */
  public List<String> list(ReadSetting setting) {
    return Stream.of(text(setting).split(","))
        .map(String::strip)
        .filter(s -> !s.isEmpty())
        .toList();
  }

  public OptionalInt count(ReadSetting setting) {
    String text = text(setting);
    return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
  }

  public Separator separator() {
    return Separator.valueOf(choice(ReadSetting.SEPARATOR));
  }

  public DecimalMark decimal() {
    return DecimalMark.valueOf(choice(ReadSetting.DECIMAL));
  }

  public Orientation layout() {
    return Orientation.valueOf(choice(ReadSetting.LAYOUT));
  }

  private String choice(ReadSetting setting) {
    return texts.getOrDefault(setting, "auto").toUpperCase(Locale.ROOT);
  }
}
