package org.winnow.nodes.family;

import java.util.function.Consumer;
import org.winnow.io.table.Schema;

/**
 * A simulated instrument of Example Data.
 *
 * @param data what it measures; columns with the true values are named "truth" or "truth_..."
 * @param truth what was put in: the lines, spikes or particles
 * @param support what else an analysis needs, such as housekeeping rates
 */
public record Instrument(
    String name,
    String help,
    Schema data,
    Schema truth,
    Schema support,
    Consumer<Simulation> simulate,
    boolean writesFiles) {

  /** An instrument that gives only tables. */
  public Instrument(
      String name,
      String help,
      Schema data,
      Schema truth,
      Schema support,
      Consumer<Simulation> simulate) {
    this(name, help, data, truth, support, simulate, false);
  }

  /** The same instrument, as one that uses {@link ExampleData#FOLDER}. */
  public Instrument writingFiles() {
    return new Instrument(name, help, data, truth, support, simulate, true);
  }
}
