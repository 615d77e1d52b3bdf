package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.winnow.core.events.Grid;
import org.winnow.core.events.model.Calibration;
import org.winnow.core.events.model.ForwardModel.Block;
import org.winnow.core.events.model.Projection.Dimension;
import org.winnow.core.events.model.Source;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.TableWriter;

/**
 * Writes one species' blocks in batches: the species if the port has it, the kept dimensions, then
 * as many of the total, the sources and the protons as it has columns for.
 */
final class BlockWriter implements Consumer<Block> {
  private static final int BATCH = 1 << 14;
  private static final int SOURCES = Source.values().length;

  private final TableWriter<Void> writer;
  private final Calibration calibration;
  private final List<Dimension> kept;
  private final String species;
  private final boolean labelled;
  private final double[][] held;
  private int size;

  BlockWriter(
      TableWriter<Void> writer, Calibration calibration, List<Dimension> kept, String species) {
    this.writer = writer;
    this.calibration = calibration;
    this.kept = kept;
    this.species = species;
    labelled = writer.columns().get(0).type() == ColumnType.TEXT;
    held = new double[writer.columns().size() - (labelled ? 1 : 0)][BATCH];
  }

  @Override
  public void accept(Block block) {
    for (int cell = 0; cell < block.size(); cell++) {
      int column = 0;
      for (; column < kept.size(); column++) {
        held[column][size] = centre(block, cell, kept.get(column));
      }
      held[column++][size] = block.expected(cell);
      for (int source = 0; column < held.length; source++) {
        held[column++][size] = source < SOURCES ? block.bySource()[source][cell] : block.protons();
      }
      if (++size == BATCH) {
        flush();
      }
    }
  }

  void flush() {
    List<Cells> columns = new ArrayList<>();
    if (labelled) {
      String[] names = new String[size];
      Arrays.fill(names, species);
      columns.add(Cells.of(names));
    }
    Arrays.stream(held).forEach(values -> columns.add(Cells.of(Arrays.copyOf(values, size))));
    writer.write(columns.toArray(Cells[]::new));
    size = 0;
  }

  private double centre(Block block, int cell, Dimension dimension) {
    Grid pixels = calibration.pixels();
    int places = block.size() / block.channels().length;
    int ySize = kept.contains(Dimension.Y) ? pixels.columns() : 1;
    return switch (dimension) {
      case TIME -> block.time();
      case EQ -> block.eq();
      case TOF -> calibration.channels().centre(block.channels()[cell / places]);
      case X -> pixels.first().centre(cell % places / ySize);
      case Y -> pixels.second().centre(cell % ySize);
    };
  }
}
