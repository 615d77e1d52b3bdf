package org.winnow.nodes.family;

import org.winnow.core.random.Seeds;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.TableWriter;

/** One run of Example Data, as an instrument sees it. Plot and progress go through the run. */
public record Simulation(Run run) {
  /** The seed of a numbered piece, so that a larger example begins like a smaller one. */
  public long seed(long piece) {
    return Seeds.derive(run.get(ExampleData.SEED), piece);
  }

  /** The instrument's usual number of spectra, events or particles, times the size setting. */
  public int scaled(int usual) {
    return (int) Math.max(1, Math.round(usual * run.get(ExampleData.SIZE)));
  }

  public TableWriter<Void> data() {
    return run.writer(ExampleData.DATA);
  }

  public TableWriter<Void> truth() {
    return run.writer(ExampleData.TRUTH);
  }

  public TableWriter<Void> support() {
    return run.writer(ExampleData.SUPPORT);
  }
}
