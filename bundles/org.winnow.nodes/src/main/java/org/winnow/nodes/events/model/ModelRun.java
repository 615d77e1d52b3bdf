package org.winnow.nodes.events.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.events.model.Calibration;
import org.winnow.core.events.model.Events;
import org.winnow.core.events.model.ForwardModel;
import org.winnow.core.events.model.Housekeeping;
import org.winnow.core.events.model.Projection;
import org.winnow.core.events.model.Projection.Dimension;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Run;

/** One run of the forward model with a calibration. */
final class ModelRun {
  private final Run run;
  private final Calibration calibration;
  private final Housekeeping rates;
  private final Events events;
  private final ForwardModel model;
  private final int[] species;
  private final double[] measured;
  private long rowsRead;
  private long incomplete;
  private long unmatched;

  private ModelRun(Run run, Calibration calibration, Housekeeping rates) {
    this.run = run;
    this.calibration = calibration;
    this.rates = rates;
    species = ModelSettings.species(run, calibration.geometry());
    measured = new double[species.length];
    events = ModelNode.DATA.events(run);
    model = new ForwardModel(calibration, rates, events, run.monitor().part(0, 0.2));
  }

  static void execute(Run run) {
    if (run.table(ModelNode.EVENTS).rowCount() + run.table(ModelNode.RATES).rowCount() == 0) {
      return;
    }
    Calibration calibration = CalibrationReader.read(run.table(ModelNode.CALIBRATION));
    if (!calibration.tails().isEmpty()) {
      ModelNode.DATA.requireProtonRate(run);
    }
    if (!calibration.desorption().isEmpty()) {
      ModelNode.DATA.requireStartRate(run);
    }
    InstrumentData.Readings readings = ModelNode.DATA.readings(run);
    ModelRun modelling = new ModelRun(run, calibration, readings.housekeeping());
    modelling.write();
    InstrumentData.warnOfGaps(run, modelling.incomplete, modelling.unmatched, readings);
  }

  private void write() {
    List<Dimension> kept = ModelSettings.kept(run);
    ModelNode.checkSize(
        Arrays.stream(species).mapToDouble(ion -> model.size(projection(ion, kept))).sum(),
        "Keep fewer dimensions or species, or widen the time bin.");
    events.forEach(run.monitor().part(0.2, 0.4), this::label);
    List<Dimension> position = ModelSettings.position(run);
    double[][] totals = new double[species.length][];
    Monitor quiet = run.monitor().silent(1);
    for (int i = 0; i < species.length; i++) {
      double share = 0.55 / species.length;
      write(ModelNode.NOISE, i, kept, run.monitor().part(0.4 + i * share, 0.4 + (i + 1) * share));
      if (!position.isEmpty()) {
        write(ModelNode.POSITIONS, i, position, quiet);
      }
      totals[i] = model.totals(species[i], quiet);
      double expected = Arrays.stream(totals[i]).sum();
      run.writer(ModelNode.SUMMARY)
          .add(
              ModelSettings.usesTracks(run) ? List.of(name(i)) : List.of(),
              new ModelNode.Totals(
                  measured[i], expected, model.calibrationError(totals[i]), totals[i]));
    }
    long uncalibrated = model.uncalibratedRows();
    if (uncalibrated > 0) {
      run.warn(
          "Rows of the rates outside the calibration's periods: %d. They take the nearest period.",
          uncalibrated);
    }
    if (run.wantsPlot()) {
      List<String> names = IntStream.range(0, species.length).mapToObj(this::name).toList();
      ModelPlot plot = new ModelPlot(calibration, rates, model, events, quiet);
      run.plotPages(List.of(plot.page(names, measured, totals)));
    }
  }

  private void write(Output<Void> port, int index, List<Dimension> kept, Monitor monitor) {
    BlockWriter writer = new BlockWriter(run.writer(port), calibration, kept, name(index));
    model.project(projection(species[index], kept), monitor, writer);
    writer.flush();
  }

  private Projection projection(int ion, List<Dimension> kept) {
    return new Projection(ion, Set.copyOf(kept), run.get(ModelSettings.TIME_WIDTH).orElse(0));
  }

  private String name(int index) {
    int ion = species[index];
    return ion == Projection.EVERYWHERE ? "all" : calibration.geometry().species().get(ion).name();
  }

  private void label(Events.Chunk chunk) {
    long[] rows = new long[chunk.size()];
    String[] names = new String[chunk.size()];
    int kept = 0;
    for (int event = 0; event < chunk.size(); event++) {
      boolean covered = model.covers(chunk, event);
      incomplete += chunk.isComplete(event) ? 0 : 1;
      unmatched += chunk.isComplete(event) && !covered ? 1 : 0;
      int ion = model.speciesOf(chunk, event);
      for (int i = 0; i < species.length; i++) {
        if (species[i] == ion || species[i] == Projection.EVERYWHERE) {
          measured[i] += covered ? 1 : 0;
          rows[kept] = rowsRead + event;
          names[kept++] = name(i);
        }
      }
    }
    rowsRead += chunk.size();
    List<Cells> own =
        ModelSettings.usesTracks(run) ? List.of(Cells.of(Arrays.copyOf(names, kept))) : List.of();
    run.writer(ModelNode.LABELLED).write(new Batch(kept, own), Arrays.copyOf(rows, kept));
  }
}
