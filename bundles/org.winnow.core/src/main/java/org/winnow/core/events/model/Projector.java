package org.winnow.core.events.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.events.Grid;
import org.winnow.core.events.model.Projection.Dimension;

/**
 * Sums rows of the rates onto the kept ones of TOF, x and y. Every source is a product of factors,
 * so each factor is summed by itself, and only the kept dimensions are ever multiplied out.
 */
final class Projector {
  private record Cut(double[] spectrum, int step) {}

  private record Term(Source source, double[] spectrum, double[] map) {}

  private final NoiseSources sources;
  private final Housekeeping rates;
  private final int[][] tracks;
  private final Grid pixels;
  private final int species;
  private final boolean keepsTof;
  private final int channels;
  private final int xSize;
  private final int ySize;
  private final Map<Cut, double[]> spectra = new HashMap<>();
  private final IdentityHashMap<double[], double[]> maps = new IdentityHashMap<>();

  Projector(
      NoiseSources sources,
      Housekeeping rates,
      int[][] tracks,
      Grid pixels,
      Projection projection) {
    this.sources = sources;
    this.rates = rates;
    this.tracks = tracks;
    this.pixels = pixels;
    species = projection.species();
    keepsTof = projection.keeps(Dimension.TOF);
    channels = keepsTof ? tracks[0].length : 1;
    xSize = projection.keeps(Dimension.X) ? pixels.rows() : 1;
    ySize = projection.keeps(Dimension.Y) ? pixels.columns() : 1;
  }

  /** The channels that the rows' steps have on the track; just 0 if TOF is summed. */
  int[] channels(int[] rows) {
    if (!keepsTof) {
      return new int[1];
    }
    int[] steps = Arrays.stream(rows).map(rates::step).distinct().toArray();
    return IntStream.range(0, channels)
        .filter(channel -> Arrays.stream(steps).anyMatch(step -> isWanted(step, channel)))
        .toArray();
  }

  int places() {
    return xSize * ySize;
  }

  /** By source, the expected events over the channels, then x, then y. */
  double[][] sum(int[] rows, int[] wanted, Monitor monitor) {
    double[][] sums = new double[Source.values().length][wanted.length * places()];
    Map<Term, double[]> amounts = new LinkedHashMap<>();
    for (Source source : Source.values()) {
      for (int row : rows) {
        double[] spectrum = reduce(sources.spectrum(source, row), rates.step(row));
        double amount = sources.amount(source, row);
        if (!keepsTof && places() == 1) {
          sums[source.ordinal()][0] += amount * spectrum[0];
        } else {
          Term term = new Term(source, spectrum, reduce(sources.map(source, row)));
          amounts.computeIfAbsent(term, unused -> new double[1])[0] += amount;
        }
      }
    }
    amounts.forEach(
        (term, amount) -> {
          monitor.checkCancelled();
          double[] sum = sums[term.source.ordinal()];
          for (int i = 0; i < wanted.length; i++) {
            double height = amount[0] * term.spectrum[wanted[i]];
            for (int place = 0; place < term.map.length; place++) {
              sum[i * term.map.length + place] += height * term.map[place];
            }
          }
        });
    return sums;
  }

  private boolean isWanted(int step, int channel) {
    return species == Projection.EVERYWHERE || tracks[step][channel] == species;
  }

  private double[] reduce(double[] spectrum, int step) {
    return spectra.computeIfAbsent(
        new Cut(spectrum, species == Projection.EVERYWHERE ? 0 : step),
        unused -> {
          double[] reduced = new double[channels];
          for (int channel = 0; channel < spectrum.length; channel++) {
            reduced[keepsTof ? channel : 0] += isWanted(step, channel) ? spectrum[channel] : 0;
          }
          return reduced;
        });
  }

  private double[] reduce(double[] map) {
    return maps.computeIfAbsent(
        map,
        unused -> {
          double[] reduced = new double[places()];
          for (int pixel = 0; pixel < map.length; pixel++) {
            int x = pixel / pixels.columns() % xSize;
            reduced[x * ySize + pixel % pixels.columns() % ySize] += map[pixel];
          }
          return reduced;
        });
  }
}
