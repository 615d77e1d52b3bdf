package org.winnow.nodes.spectra;

import static org.winnow.io.table.ColumnType.INTEGER;
import static org.winnow.io.table.ColumnType.LIST;
import static org.winnow.io.table.ColumnType.NUMBER;

import java.util.List;
import org.winnow.io.read.DataFiles;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Setting;

/** The port and the column settings that every node on spectra has. */
public final class Spectra {
  /** The most points that one spectrum may have, unless a node states a lower limit. */
  public static final int MAX_POINTS = 100_000_000;

  public static final Input INPUT =
      Input.required(
          "data",
          "Spectra in one of three shapes: long (x, y and an optional group column), wide (several"
              + " y columns), or one spectrum per row in a list cell.");

  public static final Setting<String> X =
      Setting.column("x", "X column", INPUT)
          .accepting(NUMBER, INTEGER, LIST)
          .help(
              "The axis. It is guessed only together with the y columns. Without one, positions"
                  + " count samples from 0.");

  public static final Setting<String> Y =
      Setting.columns("y", "Y columns", INPUT)
          .accepting(NUMBER, INTEGER, LIST)
          .help(
              "The measured values: one column, several with a spectrum each, or a column of"
                  + " lists. By default a column named like 'y', 'signal' or 'counts', or else"
                  + " every numeric column but the axis.");

  public static final Setting<String> GROUP =
      Setting.column("group", "Group column", INPUT)
          .acceptingLabels()
          .preferring(DataFiles.GROUP_NAMES.toArray(String[]::new))
          .help(
              "Says which spectrum a row belongs to. By default a column named 'group',"
                  + " 'spectrum', 'spectrum_id', 'scan' or 'file', if it is not the x or y column.");

  static final List<Setting<?>> SETTINGS = List.of(X, Y, GROUP);

  private Spectra() {}
}
