package org.winnow.core.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.events.Axis;
import org.winnow.core.events.model.Projection.Dimension;

/** The noise that a calibration predicts for the times of some rates, section IV A. */
public final class ForwardModel {
  /**
   * The noise of one time bin and E/q step. Either is NaN if it is summed over.
   *
   * @param protons the most proton events in any step of these scans
   * @param channels those that the values cover; just 0 if TOF is summed over
   * @param bySource for each {@link Source}, the expected events by channel, then x, then y
   */
  public record Block(double time, double eq, double protons, int[] channels, double[][] bySource) {
    public int size() {
      return bySource[0].length;
    }

    public double expected(int cell) {
      double sum = 0;
      for (double[] source : bySource) {
        sum += source[cell];
      }
      return sum;
    }
  }

  private final Calibration calibration;
  private final Housekeeping rates;
  private final NoiseSources sources;
  private final int[][] tracks;
  private final double[] scanProtons;

  /** Reads the events once, for where the incident particles strike the detector. */
  public ForwardModel(Calibration calibration, Housekeeping rates, Events events, Monitor monitor) {
    this.calibration = calibration;
    this.rates = rates;
    Geometry geometry = calibration.geometry();
    Incidence incidence = Incidence.measure(events, rates, geometry, calibration.pixels(), monitor);
    sources = new NoiseSources(calibration, rates, incidence);
    tracks = new int[rates.steps().size()][];
    Arrays.setAll(tracks, step -> geometry.tracks(rates.eq(step), calibration.channels()));
    scanProtons = new double[rates.scans()];
    for (int row = 0; row < rates.size(); row++) {
      double protons = rates.get(row).proton() * rates.get(row).duration();
      scanProtons[rates.scan(row)] = Math.max(scanProtons[rates.scan(row)], protons);
    }
  }

  /** The species on whose track the event lies, or {@link Geometry#NO_TRACK}. */
  public int speciesOf(Events.Chunk events, int event) {
    int step = rates.steps().index(events.eq()[event]);
    int channel = calibration.channels().index(events.tof()[event]);
    return (step | channel) < 0 ? Geometry.NO_TRACK : tracks[step][channel];
  }

  /** Whether the event is complete, and the rates have a row for it. */
  public boolean covers(Events.Chunk events, int event) {
    return rates.rowOf(events, event) >= 0;
  }

  /** How many rows of the rates lie outside the periods of the background rates. */
  public long uncalibratedRows() {
    return IntStream.range(0, rates.size())
        .filter(row -> !calibration.rates().covers(rates.get(row).time()))
        .count();
  }

  /** The number of cells that {@link #project} gives. */
  public long size(Projection projection) {
    Projector projector = projector(projection);
    return blocks(projection).stream()
        .mapToLong(rows -> (long) projector.channels(rows).length * projector.places())
        .sum();
  }

  /** Gives the blocks in order of E/q, then of time. */
  public void project(Projection projection, Monitor monitor, Consumer<Block> action) {
    Projector projector = projector(projection);
    List<int[]> blocks = blocks(projection);
    for (int block = 0; block < blocks.size(); block++) {
      int[] rows = blocks.get(block);
      int[] channels = projector.channels(rows);
      double protons = 0;
      for (int row : rows) {
        protons = Math.max(protons, scanProtons[rates.scan(row)]);
      }
      action.accept(
          new Block(
              time(rows, projection),
              projection.keeps(Dimension.EQ) ? rates.get(rows[0]).eq() : Double.NaN,
              protons,
              channels,
              projector.sum(rows, channels, monitor)));
      if (block % 1024 == 0) {
        monitor.progress((double) block / blocks.size());
      }
    }
  }

  /** By source, the noise on a track or {@link Projection#EVERYWHERE}. */
  public double[] totals(int species, Monitor monitor) {
    double[] totals = new double[Source.values().length];
    project(
        Projection.onto(species),
        monitor,
        block -> Arrays.setAll(totals, source -> block.bySource[source][0]));
    return totals;
  }

  /**
   * The standard error that the calibration's own counting statistics give to a track's noise. The
   * background shapes are known from few events, and desorption scales up the harp's.
   *
   * @param totals by source, on the track
   */
  public double calibrationError(double[] totals) {
    double background = 0;
    for (int row = 0; row < rates.size(); row++) {
      background += sources.amount(Source.HOTSPOT, row) + sources.amount(Source.HARP, row);
    }
    double seen =
        IntStream.range(0, rates.size())
            .mapToObj(row -> calibration.shapes().at(rates.get(row).time()))
            .distinct()
            .mapToDouble(Calibration.Shapes::events)
            .sum();
    double harp = totals[Source.HARP.ordinal()];
    double harpLike = harp + totals[Source.DESORPTION.ordinal()];
    double shapes = totals[Source.HOTSPOT.ordinal()] + (harp > 0 ? harpLike * harpLike / harp : 0);
    return Math.sqrt(shapes * background / seen + totals[Source.TAIL.ordinal()]);
  }

  public Axis channels() {
    return calibration.channels();
  }

  private Projector projector(Projection projection) {
    return new Projector(sources, rates, tracks, calibration.pixels(), projection);
  }

  private List<int[]> blocks(Projection projection) {
    List<int[]> series =
        projection.keeps(Dimension.EQ)
            ? IntStream.range(0, tracks.length).mapToObj(rates::rowsOf).toList()
            : List.of(IntStream.range(0, rates.size()).toArray());
    List<int[]> blocks = new ArrayList<>();
    for (int[] rows : series) {
      for (int first = 0, end = 0; first < rows.length; first = end) {
        double bin = timeBin(rows[first], projection);
        while (end < rows.length && timeBin(rows[end], projection) == bin) {
          end++;
        }
        blocks.add(Arrays.copyOfRange(rows, first, end));
      }
    }
    return blocks;
  }

  private double timeBin(int row, Projection projection) {
    if (!projection.keeps(Dimension.TIME)) {
      return 0;
    }
    double width = projection.timeWidth();
    return width > 0 ? Math.floor(rates.get(row).time() / width + 1e-6) : rates.scan(row);
  }

  private double time(int[] rows, Projection projection) {
    if (!projection.keeps(Dimension.TIME)) {
      return Double.NaN;
    }
    return projection.timeWidth() > 0
        ? (timeBin(rows[0], projection) + 0.5) * projection.timeWidth()
        : (rates.get(rows[0]).time() + rates.get(rows[rows.length - 1]).time()) / 2;
  }
}
