package org.winnow.nodes.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.winnow.core.BadInputException;
import org.winnow.io.BadFileException;
import org.winnow.io.table.Column;

/**
 * The one declaration from which a node's dialog, help, storage, command and reference come. Hosts
 * call {@link #configure} and {@link #execute}; both throw {@link BadInputException} for anything
 * that the user can mend. Every node also has a plot, which hosts put after the table outputs.
 */
public final class Node {
  /** Settings that a dialog shows together. */
  public record Section(String title, List<Setting<?>> settings) {}

  private final Builder declared;
  private final Consumer<Run> action;

  private Node(Builder declared, Consumer<Run> action) {
    this.declared = declared;
    this.action = action;
  }

  public static Builder named(String command, String name, Category category) {
    return new Builder(command, name, category);
  }

  public String command() {
    return declared.command;
  }

  public String name() {
    return declared.name;
  }

  public Category category() {
    return declared.category;
  }

  /** One sentence. */
  public String summary() {
    return declared.summary;
  }

  /** Paragraphs of plain text. */
  public List<String> description() {
    List<String> paragraphs = new ArrayList<>(declared.description);
    if (!declared.limits.isEmpty()) {
      paragraphs.add(String.join(" ", declared.limits));
    }
    return paragraphs;
  }

  public List<Input> inputs() {
    return List.copyOf(declared.inputs);
  }

  public List<Output<?>> outputs() {
    return List.copyOf(declared.outputs);
  }

  public List<Section> sections() {
    return List.copyOf(declared.sections);
  }

  public List<Setting<?>> settings() {
    return declared.sections.stream().flatMap(section -> section.settings().stream()).toList();
  }

  /** Checks each value by itself, without looking at any input. */
  public void validate(Settings settings) {
    settings().forEach(settings::get);
  }

  /** Checks the settings against the inputs' columns, and gives each output's columns. */
  public List<Layout> configure(Settings settings, Environment environment) {
    validate(settings);
    Setup setup = new Setup(settings, environment);
    declared.inputs.stream().filter(input -> !input.optional()).forEach(setup::schema);
    try {
      for (Setting<?> setting : settings()) {
        columnsOf(setting, setup, settings);
      }
      declared.check.accept(setup);
      return declared.outputs.stream().map(output -> Layout.of(output, setup)).toList();
    } catch (BadFileException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * Whether the first input may be a {@link org.winnow.io.table.Table#STREAM}. The node then reads
   * it once, and holds only a few spectra at a time.
   */
  public boolean canStream(Settings settings, Environment environment) {
    return declared.streams.test(new Setup(settings, environment));
  }

  /** The columns that each column setting stands for, by key, so that a dialog can show guesses. */
  public Map<String, List<Column>> guesses(Settings settings, Environment environment) {
    Setup setup = new Setup(settings, environment);
    Map<String, List<Column>> found = new HashMap<>();
    for (Setting<?> setting : settings()) {
      found.put(setting.key(), columnsOf(setting, setup, settings));
    }
    found.putAll(declared.guesses.apply(setup));
    return found;
  }

  /** Throws {@link java.util.concurrent.CancellationException} if the host's monitor says so. */
  public Outcome execute(Settings settings, Host host) {
    Run run = new Run(this, settings, host, configure(settings, host));
    try {
      action.accept(run);
      return run.finish();
    } catch (BadFileException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public String toString() {
    return command();
  }

  @SuppressWarnings("unchecked")
  private static List<Column> columnsOf(Setting<?> setting, Setup setup, Settings settings) {
    return setting.input().isPresent() && setting.isEnabled(settings)
        ? setup.columns((Setting<String>) setting)
        : List.of();
  }

  /** Collects a declaration; {@link #run} ends it. */
  public static final class Builder {
    private final String command;
    private final String name;
    private final Category category;
    private String summary = "";
    private List<String> description = List.of();
    private final List<Input> inputs = new ArrayList<>();
    private final List<Output<?>> outputs = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final List<String> limits = new ArrayList<>();
    private Consumer<Setup> check = setup -> {};
    private Function<Setup, Map<String, List<Column>>> guesses = setup -> Map.of();
    private Predicate<Setup> streams = setup -> false;

    private Builder(String command, String name, Category category) {
      this.command = command;
      this.name = name;
      this.category = category;
    }

    /** One sentence, then paragraphs of plain text. Line breaks inside them are spaces. */
    public Builder help(String sentence, String... paragraphs) {
      summary = sentence;
      description = List.of(paragraphs).stream().map(p -> p.strip().replace('\n', ' ')).toList();
      return this;
    }

    public Builder inputs(Input... ports) {
      inputs.addAll(List.of(ports));
      return this;
    }

    public Builder outputs(Output<?>... ports) {
      outputs.addAll(List.of(ports));
      return this;
    }

    public Builder section(String title, Setting<?>... settings) {
      sections.add(new Section(title, List.of(settings)));
      return this;
    }

    /** Puts an input and its settings before all others. */
    public Builder first(Input input, Section section) {
      inputs.add(0, input);
      sections.add(0, section);
      return this;
    }

    /** States, in a sentence of the description, a size past which the node refuses. */
    public Builder limit(String sentence) {
      limits.add(sentence);
      return this;
    }

    /** Adds a check of settings against each other or the inputs' columns, made on configure. */
    public Builder check(Consumer<Setup> added) {
      check = check.andThen(added);
      return this;
    }

    /** For a node that guesses columns by more than {@link Setting#preferring}. */
    public Builder guessing(Function<Setup, Map<String, List<Column>>> columnsByKey) {
      guesses = columnsByKey;
      return this;
    }

    /** See {@link Node#canStream}. */
    public Builder streamsWhen(Predicate<Setup> condition) {
      streams = condition;
      return this;
    }

    public Node run(Consumer<Run> action) {
      return new Node(this, action);
    }
  }
}
