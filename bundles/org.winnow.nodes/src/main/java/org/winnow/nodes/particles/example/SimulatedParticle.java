package org.winnow.nodes.particles.example;

import java.util.Map;
import java.util.Objects;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.core.particles.SizeCalibration;
import org.winnow.core.random.Draws;
import org.winnow.io.particles.Constant;

/** One particle of Example Data: its light trace, its sticks, and the truth about it. */
final class SimulatedParticle {
  /** A way to run the instrument. */
  record Mode(Map<Constant, Double> constants, int samples, int bins, int mzCount) {
    double get(Constant constant) {
      return Objects.requireNonNull(constants.get(constant));
    }
  }

  private static final double HZ_PER_ION = 12;
  private static final double NOISE_VOLTS = 0.01;
  private static final double PULSE_SECONDS = 15e-6;
  private static final double[] ORGANIC = {
    27, 29, 29, 41, 41, 43, 43, 43, 44, 44, 55, 55, 57, 57, 67, 69, 71, 81, 83, 95
  };
  private static final double[] SULFATE = {48, 48, 48, 64, 64, 64, 80, 80, 81, 98, 15, 30, 46};
  private static final double[][] AIR = {{14, 8}, {16, 3}, {18, 5}, {28, 60}, {32, 15}, {40, 1}};

  final ParticleCategory category;
  final double diameterNm;
  final float[] trace;
  final float[][] sticks;
  private final Mode mode;
  private final Draws draws;

  /**
   * @param progress through the example, from 0 to 1, with which particles grow and turn to sulfate
   */
  SimulatedParticle(Mode mode, Draws draws, double progress, boolean showpiece) {
    this.mode = mode;
    this.draws = draws;
    double spread = Math.max(-2.2, Math.min(2.2, draws.normal()));
    diameterNm = (360 + 100 * progress) * Math.exp(0.27 * spread);
    category = showpiece ? ParticleCategory.PROMPT : drawCategory(spread);
    var size =
        new SizeCalibration(
            mode.get(Constant.VL),
            mode.get(Constant.VG),
            mode.get(Constant.DX),
            mode.get(Constant.B));
    double speed = size.speed(diameterNm);
    trace = new float[mode.samples];
    sticks = new float[mode.bins][mode.mzCount];
    scatterLight(mode.get(Constant.LTOF_DISTANCE) / speed);
    addBackground();
    if (category != ParticleCategory.NULL && category != ParticleCategory.ROTTEN) {
      vaporize(mode.get(Constant.PTOF_DISTANCE) / speed, progress);
    }
  }

  /** Larger particles bounce off the vaporizer more often. */
  private ParticleCategory drawCategory(double sizeScore) {
    double lot = draws.uniform();
    if (lot < 0.11) {
      return lot < 0.05 ? ParticleCategory.ROTTEN : ParticleCategory.COINCIDENT;
    }
    if (lot < 0.30) {
      return lot < 0.16 ? ParticleCategory.EARLY : ParticleCategory.DELAYED;
    }
    return lot < 0.52 + 0.08 * sizeScore ? ParticleCategory.NULL : ParticleCategory.PROMPT;
  }

  /**
   * A rotten particle has either a failed chopper signal, or only a stray flash long before its
   * time.
   */
  private void scatterLight(double flight) {
    boolean rotten = category == ParticleCategory.ROTTEN;
    boolean chopped = !rotten || draws.uniform() < 0.6;
    double first = rotten && chopped ? draws.uniform(0.8e-3, 0.9e-3) : flight;
    double second =
        category == ParticleCategory.COINCIDENT
            ? first + draws.uniform(0.2e-3, 0.5e-3)
            : Double.POSITIVE_INFINITY;
    double height = 0.7 * Math.pow(diameterNm / 400, 2) * draws.uniform(0.8, 1.2);
    double step = 1e-3 / mode.get(Constant.SAMPLE_RATE);
    double centre = draws.uniform(38, 42);
    for (int i = 0; i < trace.length; i++) {
      double time = (i - centre) * step;
      double dip = chopped ? Math.max(0, Math.min(1, (80e-6 - Math.abs(time)) / 30e-6)) : 0;
      double light = height * (bell(time - first) + 0.9 * bell(time - second));
      trace[i] = (float) (0.1 - 2 * dip + light + NOISE_VOLTS * draws.normal());
    }
  }

  /** Air ions at all times and in a pulse at the gas's speed, and a few strays anywhere. */
  private void addBackground() {
    double gasBin = binAt(mode.get(Constant.PTOF_DISTANCE) / mode.get(Constant.VG));
    for (double[] air : AIR) {
      for (int bin = 0; bin < mode.bins; bin++) {
        add(
            bin,
            air[0],
            draws.poisson(air[1] * (0.1 + Math.exp(-Math.pow((bin - gasBin) / 1.5, 2)))));
      }
    }
    for (long stray = draws.poisson(20); stray > 0; stray--) {
      add(draws.index(mode.bins), mode.get(Constant.MZ_START) + draws.index(mode.mzCount), 1);
    }
  }

  private void vaporize(double expected, double progress) {
    double ratio =
        switch (category) {
          case DELAYED -> draws.uniform(1.3, 1.6);
          case EARLY -> draws.uniform(0.66, 0.73);
          default -> draws.uniform(0.98, 1.04);
        };
    double[] fragments = draws.uniform() < 0.15 + 0.6 * progress ? SULFATE : ORGANIC;
    for (long ion = draws.poisson(30 + 60 * Math.pow(diameterNm / 400, 3)); ion > 0; ion--) {
      double time = expected * ratio + 60e-6 * draws.normal();
      add((int) Math.round(binAt(time)), fragments[draws.index(fragments.length)], 1);
    }
  }

  private void add(int bin, double mz, long ions) {
    int column = (int) (mz - mode.get(Constant.MZ_START));
    if (bin >= 0 && bin < mode.bins && column >= 0 && column < mode.mzCount) {
      sticks[bin][column] += (float) (HZ_PER_ION * (double) ions);
    }
  }

  private double binAt(double time) {
    return (1e6 * time - mode.get(Constant.DATA_DELAY))
        / (mode.get(Constant.PULSER_PERIOD) * mode.get(Constant.CO_ADDS));
  }

  private static double bell(double time) {
    return Math.abs(time) > 8 * PULSE_SECONDS
        ? 0
        : Math.exp(-0.5 * Math.pow(time / PULSE_SECONDS, 2));
  }
}
