package org.winnow.nodes.particles.analyze;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winnow.core.Monitor;
import org.winnow.core.particles.LightAnalysis;
import org.winnow.core.particles.LightOptions;
import org.winnow.core.particles.LightResult;
import org.winnow.core.particles.MassAnalysis;
import org.winnow.core.particles.MassAxis;
import org.winnow.core.particles.MassOptions;
import org.winnow.core.particles.MassResult;
import org.winnow.core.particles.ZeroedSticks;
import org.winnow.io.BadFileException;
import org.winnow.io.table.Batch;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.plot.Page;

/** Analyses runs of particles on one thread at a time, keeping its file open between them. */
final class Analyst implements AutoCloseable {
  /**
   * What all analysts share.
   *
   * @param light null if that half is not wanted; likewise {@code mass}
   * @param traces null if they come from the files; likewise {@code sticks}
   */
  record Plan(
      @Nullable LightOptions light,
      @Nullable MassOptions mass,
      @Nullable TableTraces traces,
      @Nullable TableSticks sticks,
      List<Field<Analysed>> fields,
      DetailTables.Plan tables) {}

  /** The results of one run of particles. */
  record Findings(
      List<Analysed> results, Batch particles, Batch spectra, Batch profiles, List<Page> pages) {}

  /** The maximum of pure noise stays below it, so only real pulses predict an arrival. */
  private static final double CLEAR_SNR = 5;

  private final Plan plan;
  private final OpenFile file = new OpenFile();
  private double[] mz = new double[0];
  private @Nullable MassAxis axis;

  Analyst(Plan plan) {
    this.plan = plan;
  }

  Findings analyse(List<Particle> particles, Monitor monitor) {
    var tables = new DetailTables(plan.tables);
    List<Analysed> results = new ArrayList<>(particles.size());
    List<Page> pages = new ArrayList<>();
    for (Particle particle : particles) {
      monitor.checkCancelled();
      var work = new Work(particle, tables);
      Analysed result = work.finish();
      results.add(result);
      if (particle.viewed()) {
        pages.add(ParticlePages.of(result, work.trace, work.analysis));
      }
    }
    return new Findings(
        results,
        ParticleFields.batch(plan.fields, results),
        tables.spectra.batch(),
        tables.profiles.batch(),
        pages);
  }

  @Override
  public void close() {
    file.close();
  }

  private MassAxis axis(double[] wanted, MassOptions options) {
    if (axis == null || !Arrays.equals(mz, wanted)) {
      mz = wanted;
      axis = new MassAxis(wanted, options);
    }
    return axis;
  }

  /** One particle under way. Its arrays are overwritten by the next. */
  private final class Work {
    private final Particle particle;
    private final DetailTables tables;
    private double[] trace = new double[0];
    private @Nullable MassAnalysis analysis;
    private String trouble = "";

    Work(Particle particle, DetailTables tables) {
      this.particle = particle;
      this.tables = tables;
    }

    Analysed finish() {
      LightResult light =
          plan.light == null ? LightResult.failed(Analysed.SKIPPED) : light(plan.light);
      MassResult mass = plan.mass == null ? MassResult.failed(Analysed.SKIPPED) : mass(plan.mass);
      boolean dueInBaseline =
          analysis != null && analysis.sticks().isBaseline(light.flight().arrivalBin());
      return new Analysed(
          particle, light, mass, trouble, dueInBaseline && light.pulse().snr() > CLEAR_SNR);
    }

    private LightResult light(LightOptions options) {
      try {
        trace = plan.traces == null ? file.trace(particle) : plan.traces.of(particle.number());
      } catch (BadFileException e) {
        trouble = String.valueOf(e.getMessage());
        return LightResult.failed(Analysed.UNREADABLE);
      }
      if (plan.traces != null && trace.length == 0) {
        return LightResult.failed(Analysed.NOT_IN_TABLE);
      }

      LightResult result = LightAnalysis.analyse(trace, particle.acquisition(), options);
      if (result.isOk()) {
        tables.addLight(particle, trace, result);
      }
      return result;
    }

    private MassResult mass(MassOptions options) {
      Sticks sticks;
      try {
        sticks = plan.sticks == null ? file.sticks(particle) : plan.sticks.of(particle);
      } catch (BadFileException e) {
        trouble = String.valueOf(e.getMessage());
        return MassResult.failed(Analysed.UNREADABLE);
      }
      if (plan.sticks != null && sticks.mz().length == 0) {
        return MassResult.failed(Analysed.NOT_IN_TABLE);
      } else if (!ZeroedSticks.fits(sticks.values().bins(), options)) {
        return MassResult.failed(LightResult.TOO_SHORT);
      } else if (sticks.mz().length == 0 || Double.isNaN(sticks.mz()[0])) {
        return MassResult.failed("no m/z");
      }
      analysis =
          new MassAnalysis(
              new ZeroedSticks(sticks.values(), axis(sticks.mz(), options)),
              particle.acquisition());
      tables.addMass(particle, analysis);
      return analysis.result();
    }
  }
}
