package org.winnow.nodes.family;

import java.util.ArrayList;
import java.util.List;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;

/** The Example Data node. */
public final class ExampleData {
  public static final String COMMAND = "example-data";

  /** Where an instrument that writes files puts them. */
  public static final Setting<String> FOLDER =
      Setting.path("folder", "Folder for files", Setting.Kind.FOLDER)
          .blankMeans("a temporary folder")
          .help("Where an instrument that writes files puts them. The others ignore it.");

  static final Setting<Long> SEED = Setting.seed();

  static final Setting<Double> SIZE =
      Setting.number("size", "Size", 1)
          .within(Range.closed(0.01, 1000))
          .help("Multiplies the number of spectra, events or particles.");

  static final Output<Void> DATA =
      port("data", "What the instrument measures, with true values in columns named 'truth'.");
  static final Output<Void> TRUTH =
      port("truth", "What was put in: the lines, spikes or particles. Empty for some instruments.");
  static final Output<Void> SUPPORT =
      port("support", "What else the analysis needs, such as rates. Empty for most instruments.");

  private ExampleData() {}

  /** The first instrument is the default. */
  public static Node declare(List<Instrument> instruments) {
    Setting<Instrument> instrument =
        Setting.choice(
                "instrument", "Instrument", instruments.get(0), instruments, Instrument::name)
            .help("What to simulate. The node's description tells what each instrument gives.");
    List<String> paragraphs = new ArrayList<>();
    instruments.forEach(each -> paragraphs.add(each.name() + ": " + each.help()));
    return Node.named(COMMAND, "Example Data", Category.DATA)
        .help(
            "Simulates an instrument, with the truth beside the data, to try any Winnow node.",
            paragraphs.toArray(String[]::new))
        .section(
            "Simulation",
            instrument,
            SEED,
            SIZE,
            FOLDER.enabledWhen(instrument, Instrument::writesFiles))
        .outputs(
            DATA.withColumns(setup -> setup.get(instrument).data().columns()),
            TRUTH.withColumns(setup -> setup.get(instrument).truth().columns()),
            SUPPORT.withColumns(setup -> setup.get(instrument).support().columns()))
        .run(run -> run.get(instrument).simulate().accept(new Simulation(run)));
  }

  private static Output<Void> port(String name, String help) {
    return Output.table(name, help, List.of());
  }
}
