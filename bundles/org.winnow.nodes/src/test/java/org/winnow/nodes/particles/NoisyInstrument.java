package org.winnow.nodes.particles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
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

  /** In the order of {@link Constant}. */
  private static final double[][] SETTINGS = {
    {100, 45, 2, 12, 100, 0.265, 0.395, 15, 550, 12, 0.6},
    {0, 20, 4, 20, 250, 0.28, 0.45, 18, 620, 9, 0.52}
  };

  private static final String[] KINDS =
      "prompt prompt prompt prompt delayed delayed early null null coincident".split(" ");

  final List<Truth> truth = new ArrayList<>();
  private final Random random = new Random(2010);

  NoisyInstrument(Path folder, int files, int perFile) {
    for (int run = 0; run < files; run++) {
      double[] c = SETTINGS[run % 2];
      float[][] light = new float[perFile][(int) (6 * c[4])];
      float[][][] sticks = new float[perFile][120 + 20 * (run % 2)][40 + 10 * (run % 2)];
      for (int event = 0; event < perFile; event++) {
        String kind = random.nextInt(25) == 0 ? "rotten" : KINDS[random.nextInt(KINDS.length)];
        double diameter = 350 * Math.pow(2, random.nextDouble());
        double speed = c[7] + (c[8] - c[7]) / (1 + Math.pow(diameter / c[9], c[10]));
        shine(light[event], kind, c[4], 1e3 * c[5] / speed);
        ionize(sticks[event], kind, c, 1e6 * c[6] / speed);
        truth.add(new Truth(kind, diameter));
      }
      Map<Constant, Double> constants =
          Arrays.stream(Constant.values())
              .collect(Collectors.toMap(each -> each, each -> c[each.ordinal()]));
      SimulatedFile.write(
          folder.resolve(ParticleFiles.name("101015", run)),
          constants,
          new double[perFile],
          light,
          sticks);
    }
  }

  private void shine(float[] trace, String kind, double perMs, double flightMs) {
    boolean dip = !kind.equals("rotten") || random.nextBoolean();
    double due = kind.equals("rotten") && dip ? 1.4 : flightMs;
    double start = 0.15 + 0.02 * random.nextDouble();
    double height = 0.15 * Math.pow(10, random.nextDouble());
    for (int i = 0; i < trace.length; i++) {
      double ms = i / perMs - start;
      double pulses = pulse(ms - due) + (kind.equals("coincident") ? pulse(ms - due - 0.3) : 0);
      trace[i] =
          (float)
              (0.3
                  + height * pulses
                  - (dip ? 3 * Math.exp(-Math.pow(ms / 0.06, 4)) : 0)
                  + 0.01 * random.nextGaussian());
    }
  }

  private static double pulse(double ms) {
    return Math.exp(-0.5 * Math.pow(ms / (ms < 0 ? 0.022 : 0.026), 2));
  }

  private void ionize(float[][] sticks, String kind, double[] c, double dueUs) {
    double arrival = dueUs * (kind.equals("delayed") ? 1.35 : kind.equals("early") ? 0.7 : 1);
    double height = kind.equals("null") ? 0 : 40 + 200 * random.nextDouble();
    for (int bin = 0; bin < sticks.length; bin++) {
      double us = c[0] + c[1] * c[2] * bin;
      double ions = height * Math.exp(-0.5 * Math.pow((us - arrival) / 90, 2));
      for (int column = 0; column < sticks[bin].length; column++) {
        int mz = (int) c[3] + column;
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
