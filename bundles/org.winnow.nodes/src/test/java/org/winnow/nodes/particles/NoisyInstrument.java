package org.winnow.nodes.particles;

import static org.winnow.io.particles.Constant.B;
import static org.winnow.io.particles.Constant.CO_ADDS;
import static org.winnow.io.particles.Constant.DATA_DELAY;
import static org.winnow.io.particles.Constant.DX;
import static org.winnow.io.particles.Constant.LTOF_DISTANCE;
import static org.winnow.io.particles.Constant.MZ_START;
import static org.winnow.io.particles.Constant.PTOF_DISTANCE;
import static org.winnow.io.particles.Constant.PULSER_PERIOD;
import static org.winnow.io.particles.Constant.SAMPLE_RATE;
import static org.winnow.io.particles.Constant.VG;
import static org.winnow.io.particles.Constant.VL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.winnow.io.particles.Constant;
import org.winnow.io.particles.ParticleFiles;
import org.winnow.io.particles.SimulatedFile;

/**
 * A simulation that shares nothing with Example Data or the analysis: lopsided light pulses of S/N
 * 15 to 150, a rounded chopper dip, and Gaussian noise on every stick.
 */
final class NoisyInstrument {
  record Truth(String category, double diameterNm) {}

  /**
   * A way to run the instrument.
   *
   * @param values in the order of {@link Constant}
   * @param dipMs where the chopper's dip has fallen to 1/e of its depth
   */
  record Mode(double[] values, double dipMs, int samples, int bins, int mzCount) {
    double get(Constant constant) {
      return values[constant.ordinal()];
    }

    double speed(double diameterNm) {
      double ratio = Math.pow(diameterNm / get(DX), get(B));
      return get(VL) + (get(VG) - get(VL)) / (1 + ratio);
    }

    double microsOfBin(int bin) {
      return get(DATA_DELAY) + get(PULSER_PERIOD) * get(CO_ADDS) * bin;
    }

    /** Every setting by chance, with a trace and sticks just long enough for the slowest. */
    static Mode draw(Random random) {
      double laser = random.nextDouble(0.24, 0.30);
      int coAdds = random.nextInt(2, 5);
      double binMicros = random.nextDouble(50, 100);
      double[] values = {
        random.nextDouble(0, 300),
        binMicros / coAdds,
        coAdds,
        random.nextInt(10, 26),
        60 * Math.pow(500.0 / 60, random.nextDouble()),
        laser,
        laser + random.nextDouble(0.11, 0.17),
        random.nextDouble(12, 24),
        random.nextDouble(520, 650),
        random.nextDouble(8, 13),
        random.nextDouble(0.5, 0.62)
      };
      var unsized = new Mode(values, random.nextDouble(0.04, 0.09), 0, 0, 0);
      double slowest = unsized.speed(2 * SMALLEST_NM);
      int samples = (int) ((1e3 * laser / slowest + 1) * unsized.get(SAMPLE_RATE));
      int bins = (int) (1.35e6 * unsized.get(PTOF_DISTANCE) / slowest / binMicros) + 30;
      return new Mode(values, unsized.dipMs, samples, bins, random.nextInt(40, 61));
    }
  }

  /** The two on which the Analyzer's defaults were chosen. */
  private static final List<Mode> TUNING_MODES =
      List.of(
          new Mode(
              new double[] {100, 45, 2, 12, 100, 0.265, 0.395, 15, 550, 12, 0.6},
              0.06,
              600,
              120,
              40),
          new Mode(
              new double[] {0, 20, 4, 20, 250, 0.28, 0.45, 18, 620, 9, 0.52}, 0.06, 1500, 140, 50));

  private static final double SMALLEST_NM = 350;
  private static final String[] KINDS =
      "prompt prompt prompt prompt delayed delayed early null null coincident".split(" ");

  final List<Truth> truth = new ArrayList<>();
  private final Random random;

  /** On the seed and the settings with which the defaults were chosen. */
  static NoisyInstrument forTuning(Path folder, int files, int perFile) {
    return new NoisyInstrument(folder, new Random(2010), TUNING_MODES, files, perFile);
  }

  /** Two files, each with settings of its own that the seed draws. */
  static NoisyInstrument drawn(Path folder, long seed, int perFile) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    List<Mode> modes = List.of(Mode.draw(random), Mode.draw(random));
    return new NoisyInstrument(folder, random, modes, 2, perFile);
  }

  private NoisyInstrument(Path folder, Random random, List<Mode> modes, int files, int perFile) {
    this.random = random;
    for (int run = 0; run < files; run++) {
      write(folder.resolve(ParticleFiles.name("101015", run)), modes.get(run % 2), perFile);
    }
  }

  private void write(Path file, Mode mode, int particles) {
    float[][] light = new float[particles][mode.samples];
    float[][][] sticks = new float[particles][mode.bins][mode.mzCount];
    for (int event = 0; event < particles; event++) {
      String kind = random.nextInt(25) == 0 ? "rotten" : KINDS[random.nextInt(KINDS.length)];
      double diameter = SMALLEST_NM * Math.pow(2, random.nextDouble());
      double speed = mode.speed(diameter);
      shine(light[event], kind, mode, 1e3 * mode.get(LTOF_DISTANCE) / speed);
      ionize(sticks[event], kind, mode, 1e6 * mode.get(PTOF_DISTANCE) / speed);
      truth.add(new Truth(kind, diameter));
    }
    Map<Constant, Double> constants =
        Arrays.stream(Constant.values()).collect(Collectors.toMap(each -> each, mode::get));
    SimulatedFile.write(file, constants, new double[particles], light, sticks);
  }

  private void shine(float[] trace, String kind, Mode mode, double flightMs) {
    boolean dip = !kind.equals("rotten") || random.nextBoolean();
    double due = kind.equals("rotten") && dip ? 1.4 : flightMs;
    double start = 2.5 * mode.dipMs + 0.02 * random.nextDouble();
    double height = 0.15 * Math.pow(10, random.nextDouble());
    for (int i = 0; i < trace.length; i++) {
      double ms = i / mode.get(SAMPLE_RATE) - start;
      double pulses = pulse(ms - due) + (kind.equals("coincident") ? pulse(ms - due - 0.3) : 0);
      double chopper = dip ? 3 * Math.exp(-Math.pow(ms / mode.dipMs, 4)) : 0;
      trace[i] = (float) (0.3 + height * pulses - chopper + 0.01 * random.nextGaussian());
    }
  }

  private static double pulse(double ms) {
    return Math.exp(-0.5 * Math.pow(ms / (ms < 0 ? 0.022 : 0.026), 2));
  }

  private void ionize(float[][] sticks, String kind, Mode mode, double dueUs) {
    double arrival = dueUs * (kind.equals("delayed") ? 1.35 : kind.equals("early") ? 0.7 : 1);
    double height = kind.equals("null") ? 0 : 40 + 200 * random.nextDouble();
    for (int bin = 0; bin < sticks.length; bin++) {
      double us = mode.microsOfBin(bin);
      double ions = height * Math.exp(-0.5 * Math.pow((us - arrival) / 90, 2));
      for (int column = 0; column < sticks[bin].length; column++) {
        int mz = (int) mode.get(MZ_START) + column;
        double air =
            mz == 28 || mz == 32 ? 200 + 3000 * Math.exp(-Math.pow((us - 700) / 150, 2)) : 5;
        sticks[bin][column] =
            (float)
                (air
                    + (mz == 30 || mz == 43 || mz == 44 || mz == 48 ? ions : 0)
                    + 2 * random.nextGaussian());
      }
    }
  }
}
