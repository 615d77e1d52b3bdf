package org.winnow.nodes.particles.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.random.Draws;
import org.winnow.io.particles.Constant;
import org.winnow.io.particles.ParticleFiles;
import org.winnow.io.particles.SimulatedFile;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.family.Instrument;
import org.winnow.nodes.family.Simulation;
import org.winnow.nodes.particles.common.Charts;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.example.SimulatedParticle.Mode;
import org.winnow.nodes.particles.index.IndexNode;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** Example data: a folder of light-scattering files with two acquisition settings. */
public final class SimulatedParticles {
  public static final Instrument INSTRUMENT =
      new Instrument(
              "light-scattering",
              "Files of an aerosol mass spectrometer's light-scattering module, with two acquisition"
                  + " settings and known categories. Their folder is in the flow variable "
                  + IndexNode.FOLDER_VARIABLE
                  + ". Files that Example Data wrote there before are replaced; no others are touched.",
              Schema.of(
                  Column.text(Columns.FOLDER),
                  Column.text(Columns.FILE),
                  Column.integer("particles")),
              Schema.of(
                  Column.integer(Columns.PARTICLE),
                  Column.text(Columns.FILE),
                  Column.integer(Columns.EVENT),
                  Column.text("truth_category"),
                  Column.number("truth_dva_nm")),
              Schema.EMPTY,
              simulation -> new SimulatedParticles(simulation).writeAll())
          .writingFiles();

  private static final int USUAL_PARTICLES = 400;
  private static final int PER_FILE = 100;
  private static final String DAY = "101015";
  private static final double START = Instant.parse("2010-10-15T12:00:00Z").getEpochSecond();
  private static final double SECONDS_PER_PARTICLE = 9;
  private static final List<Mode> MODES =
      List.of(
          mode(1000, 150, 90, 100, 40, 2, 10, 200, 0.265, 0.395, 20, 600, 10, 0.55),
          mode(1250, 160, 95, 50, 25, 3, 12, 250, 0.265, 0.395, 22, 580, 11, 0.57));

  private final Simulation simulation;
  private final int count;
  private final List<SimulatedParticle> shown = new ArrayList<>();

  private SimulatedParticles(Simulation simulation) {
    this.simulation = simulation;
    count = simulation.scaled(USUAL_PARTICLES);
  }

  private static Mode mode(int samples, int bins, int mzCount, double... constants) {
    Map<Constant, Double> named = new EnumMap<>(Constant.class);
    Arrays.stream(Constant.values()).forEach(each -> named.put(each, constants[each.ordinal()]));
    return new Mode(named, samples, bins, mzCount);
  }

  private void writeAll() {
    Run run = simulation.run();
    Path folder = simulation.folder().toAbsolutePath().normalize();
    List<Path> files =
        IntStream.range(0, (count + PER_FILE - 1) / PER_FILE)
            .mapToObj(i -> folder.resolve(ParticleFiles.name(DAY, i + 1)))
            .toList();
    files.forEach(file -> simulation.checkReplaceable(file, SimulatedFile::isSimulated));
    for (int i = 0; i < files.size(); i++) {
      run.monitor().progress((i + 0.1) / files.size());
      write(files.get(i), i * PER_FILE, MODES.get(i % MODES.size()));
    }
    removeLeftovers(folder, Set.copyOf(files));
    run.publish(IndexNode.FOLDER_VARIABLE, folder.toString());
    run.plot(this::figure);
  }

  private void write(Path file, int first, Mode mode) {
    int size = Math.min(PER_FILE, count - first);
    String name = String.valueOf(file.getFileName());
    double[] times = new double[size];
    float[][] light = new float[size][];
    float[][][] sticks = new float[size][][];
    for (int event = 0; event < size; event++) {
      int number = first + event;
      var draws = new Draws(simulation.seed(number));
      times[event] = START + SECONDS_PER_PARTICLE * (number + draws.uniform());
      double progress = 0.5 - 0.5 * Math.cos(Math.PI * number / USUAL_PARTICLES);
      var particle = new SimulatedParticle(mode, draws, progress, number == 0);
      light[event] = particle.trace;
      sticks[event] = particle.sticks;
      simulation
          .truth()
          .addRow(number, name, event, particle.category.label(), particle.diameterNm);
      if (first == 0 && shown.stream().noneMatch(other -> other.category == particle.category)) {
        shown.add(particle);
      }
    }
    SimulatedFile.write(file, mode.constants(), times, light, sticks);
    simulation.data().addRow(file.getParent(), name, size);
  }

  /**
   * Files of an earlier, larger example would be indexed too, and the truth would not list them.
   */
  private static void removeLeftovers(Path folder, Set<Path> current) {
    for (Path file : ParticleFiles.find(folder, DAY + "_????????_lsSt.hdf", false)) {
      try {
        if (!current.contains(file) && SimulatedFile.isSimulated(file)) {
          Files.delete(file);
        }
      } catch (IOException e) {
        throw new BadInputException(
            "Cannot remove " + file + ", which an earlier example left. Remove it.", e);
      }
    }
  }

  private Figure figure() {
    List<Panel> panels = new ArrayList<>();
    shown.sort(Comparator.comparing(particle -> particle.category));
    for (SimulatedParticle particle : shown) {
      double[] volts =
          IntStream.range(0, particle.trace.length).mapToDouble(i -> particle.trace[i]).toArray();
      panels.add(
          Panel.of(particle.category.label())
              .x("sample")
              .y("light (V)")
              .line("", Charts.ink(particle.category), volts));
    }
    return Figure.of("Example Data", Page.grid(2, panels));
  }
}
