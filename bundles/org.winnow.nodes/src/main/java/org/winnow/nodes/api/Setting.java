package org.winnow.nodes.api;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.io.table.ColumnType;

/**
 * One typed setting. Its key is the command's flag and KNIME's settings key. Hosts deal in its text
 * form; the node gets a {@code T}. Immutable: each refinement returns a new setting.
 */
public final class Setting<T> implements Cloneable {
  /** Tells a host which editor and which storage type suit the setting. */
  public enum Kind {
    FLAG,
    /** A whole number within the range of a long. */
    INTEGER,
    NUMBER,
    /** A number, or blank for {@link Setting#blankMeans}. */
    OPTIONAL_NUMBER,
    /** One of {@link Setting#choices}. */
    CHOICE,
    /** Free text; {@link Setting#choices} are suggestions. */
    TEXT,
    /** A column of {@link Setting#input}; blank to guess, {@link Setting#NO_COLUMN} for none. */
    COLUMN,
    /** Columns of {@link Setting#input} as a {@link NameList}; blank to guess. */
    COLUMNS,
    FILE,
    FOLDER,
    FILE_OR_FOLDER
  }

  /** The text of a column setting that turns guessing off. */
  public static final String NO_COLUMN = "none";

  private final String key;
  private final String label;
  private final Kind kind;
  private final String defaultText;
  private final Parser<T> parser;
  private String help = "";
  private String unit = "";
  private String blankMeans = "automatic";
  private Range range = Range.ANY;
  private List<String> choices = List.of();
  private @Nullable Input input;
  private Set<ColumnType> types = Set.of(ColumnType.NUMBER, ColumnType.INTEGER);
  private List<String> preferred = List.of();
  private Predicate<Settings> enabled = settings -> true;
  private boolean positional;

  private interface Parser<T> {
    T parse(String text, Range range);
  }

  private Setting(String key, String label, Kind kind, String defaultText, Parser<T> parser) {
    this.key = key;
    this.label = label;
    this.kind = kind;
    this.defaultText = defaultText;
    this.parser = parser;
  }

  public static Setting<Boolean> flag(String key, String label, boolean initial) {
    return new Setting<>(key, label, Kind.FLAG, "" + initial, (text, range) -> Texts.flag(text));
  }

  public static Setting<Integer> integer(String key, String label, int initial) {
    return new Setting<>(key, label, Kind.INTEGER, "" + initial, Texts::integer);
  }

  public static Setting<Double> number(String key, String label, double initial) {
    return new Setting<>(key, label, Kind.NUMBER, Texts.of(initial), Texts::number);
  }

  /** Blank by default; "auto" is blank too. */
  public static Setting<OptionalInt> optionalInteger(String key, String label) {
    return new Setting<>(key, label, Kind.OPTIONAL_NUMBER, "", Texts::optionalInteger);
  }

  /** Blank by default; "auto" is blank too. */
  public static Setting<OptionalDouble> optionalNumber(String key, String label) {
    return new Setting<>(key, label, Kind.OPTIONAL_NUMBER, "", Texts::optionalNumber);
  }

  /** The seed of a node that draws random numbers. */
  public static Setting<Long> seed() {
    return new Setting<Long>("seed", "Seed", Kind.INTEGER, "1", Texts::longInteger)
        .help("The same seed gives the same result, on any number of threads.");
  }

  /** One of an enum's constants, spelled as by {@link #spell}. */
  public static <E extends Enum<E>> Setting<E> choice(String key, String label, E initial) {
    List<E> all = Arrays.asList(initial.getDeclaringClass().getEnumConstants());
    return choice(key, label, initial, all, Setting::spell);
  }

  public static <T> Setting<T> choice(
      String key, String label, T initial, List<T> options, Function<T, String> name) {
    List<String> names = options.stream().map(name).toList();
    Parser<T> parser = (text, range) -> options.get(Texts.choice(text, names));
    return new Setting<>(key, label, Kind.CHOICE, name.apply(initial), parser).suggest(names);
  }

  public static Setting<String> text(String key, String label, String initial) {
    return parsed(key, label, initial, text -> text);
  }

  /** Text in a form of the node's own. The parser throws {@link BadInputException}. */
  public static <T> Setting<T> parsed(
      String key, String label, String initial, Function<String, T> parser) {
    return new Setting<>(key, label, Kind.TEXT, initial, (text, range) -> parser.apply(text));
  }

  /** Like {@link #parsed}, but blank by default; "auto" is blank too. */
  public static <T> Setting<Optional<T>> optionalParsed(
      String key, String label, Function<String, T> parser) {
    return parsed(
        key,
        label,
        "",
        text ->
            Texts.isAutomatic(text) ? Optional.empty() : Optional.of(parser.apply(text.strip())));
  }

  /** Numeric unless {@link #accepting} says otherwise. Resolve it with {@link Setup#column}. */
  public static Setting<String> column(String key, String label, Input input) {
    return new Setting<>(key, label, Kind.COLUMN, "", (text, range) -> text)
        .with(copy -> copy.input = input);
  }

  /** Numeric unless {@link #accepting} says otherwise. Resolve it with {@link Setup#columns}. */
  public static Setting<String> columns(String key, String label, Input input) {
    return new Setting<>(key, label, Kind.COLUMNS, "", (text, range) -> text)
        .with(copy -> copy.input = input);
  }

  /** A location of one of the three path kinds. Resolve it with {@link Setup#path}. */
  public static Setting<String> path(String key, String label, Kind kind) {
    return new Setting<>(key, label, kind, "", (text, range) -> text.strip());
  }

  /** How users spell a constant: {@code SINGLE_SIDED} is "single-sided". */
  public static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Setting<T> help(String text) {
    return with(copy -> copy.help = text);
  }

  public Setting<T> unit(String text) {
    return with(copy -> copy.unit = text);
  }

  /** Says what a blank value stands for, where that is not "automatic". */
  public Setting<T> blankMeans(String text) {
    return with(copy -> copy.blankMeans = text);
  }

  public Setting<T> within(Range allowed) {
    return with(copy -> copy.range = allowed);
  }

  public Setting<T> suggest(List<String> texts) {
    return with(copy -> copy.choices = List.copyOf(texts));
  }

  public Setting<T> accepting(ColumnType... accepted) {
    return with(copy -> copy.types = Set.of(accepted));
  }

  /** Accepts every type whose values can name a group, which is all but lists. */
  public Setting<T> acceptingLabels() {
    return with(copy -> copy.types = EnumSet.complementOf(EnumSet.of(ColumnType.LIST)));
  }

  /** The column names to look for, best first, when the setting is blank. */
  public Setting<T> preferring(String... names) {
    return with(copy -> copy.preferred = List.of(names));
  }

  /** Dialogs grey the setting out unless the other one passes the test. */
  public <U> Setting<T> enabledWhen(Setting<U> other, Predicate<U> test) {
    return with(copy -> copy.enabled = enabled.and(settings -> test.test(settings.get(other))));
  }

  /** The command takes the value as an argument without a flag. */
  public Setting<T> asArgument() {
    return with(copy -> copy.positional = true);
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }

  public String defaultText() {
    return defaultText;
  }

  public String help() {
    return help;
  }

  public String unit() {
    return unit;
  }

  public String blankMeans() {
    return blankMeans;
  }

  public Range range() {
    return range;
  }

  public List<String> choices() {
    return choices;
  }

  public Optional<Input> input() {
    return Optional.ofNullable(input);
  }

  public boolean accepts(ColumnType type) {
    return types.contains(type);
  }

  public List<String> preferred() {
    return preferred;
  }

  public boolean isArgument() {
    return positional;
  }

  /** True as well while the setting that this one depends on is invalid. */
  public boolean isEnabled(Settings settings) {
    try {
      return enabled.test(settings);
    } catch (BadInputException invalid) {
      return true;
    }
  }

  /** How a message names the setting, so that users of the dialog and the command both find it. */
  public String mention() {
    return "'" + label + "' (--" + key + ")";
  }

  public T parse(String text) {
    try {
      return parser.parse(text, range);
    } catch (BadInputException e) {
      throw new BadInputException(mention() + " cannot be '" + text + "'. " + e.getMessage(), e);
    }
  }

  @SuppressWarnings("unchecked")
  private Setting<T> with(Consumer<Setting<T>> change) {
    try {
      Setting<T> copy = (Setting<T>) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
