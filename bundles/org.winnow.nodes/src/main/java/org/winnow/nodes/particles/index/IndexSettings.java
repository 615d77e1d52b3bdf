package org.winnow.nodes.particles.index;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.winnow.io.particles.Constant;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.io.particles.ParticleFiles;
import org.winnow.io.particles.SimulatedFile;
import org.winnow.io.particles.ValueSource;
import org.winnow.nodes.api.NameList;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.api.Texts;

/** The LS Indexer's settings: where the files are, and where they keep what. */
final class IndexSettings {
  /** Where the times in a file start. */
  enum Epoch {
    UNIX(0),
    /** 1904, as in Igor Pro and LabVIEW. */
    IGOR(-2_082_844_800);

    final double unixSeconds;

    Epoch(double unixSeconds) {
      this.unixSeconds = unixSeconds;
    }
  }

  static final Setting<String> FOLDER =
      Setting.path("folder", "Folder", Setting.Kind.FILE_OR_FOLDER)
          .asArgument()
          .blankMeans("the folder of Example Data")
          .help(
              "The folder with the instrument's files, or one file. A location relative to the"
                  + " workflow moves with it.");
  static final Setting<String> PATTERN =
      Setting.text("file-pattern", "File names", ParticleFiles.PATTERN)
          .help("Which files to index, in any case: * is any text, and ? one character.");
  static final Setting<Boolean> SUBFOLDERS =
      Setting.flag("subfolders", "Include subfolders", false).help("Looks at any depth.");

  static final Setting<String> LIGHT =
      Setting.text("light-dataset", "Light traces", DatasetLayout.LIGHT.name())
          .help("The dataset with one light trace for each particle, as group/name; or 'none'.");
  static final Setting<String> LIGHT_AXES =
      axes("light-axes", "Axes of the traces", DatasetLayout.LIGHT_AXES);
  static final Setting<String> STICKS =
      Setting.text("sticks-dataset", "Sticks", DatasetLayout.STICKS.name())
          .help("The dataset with one matrix of bins and m/z for each particle; or 'none'.");
  static final Setting<String> STICKS_AXES =
      axes("sticks-axes", "Axes of the sticks", DatasetLayout.STICK_AXES);
  static final Setting<ValueSource> TIME =
      Setting.parsed("time", "Times", SimulatedFile.TIME, IndexSettings::timeSource)
          .help(
              "The dataset or attribute with the particles' times in seconds; or 'none'. Files may"
                  + " lack the default one.");
  static final Setting<Epoch> EPOCH =
      Setting.choice("epoch", "Times count from", Epoch.UNIX)
          .help("unix is 1970; igor is 1904, as in Igor Pro and LabVIEW. Both are in UTC.");
  static final Setting<List<String>> DIAGNOSTICS =
      Setting.parsed(
              "diagnostics",
              "Further diagnostics",
              "",
              text -> NameList.split(text).stream().distinct().toList())
          .blankMeans("none")
          .help(
              "Attributes or datasets, separated by commas, to add as columns. Each holds one"
                  + " number, or one for each particle.");

  static final Map<Constant, Setting<ValueSource>> CONSTANTS = new EnumMap<>(Constant.class);

  static {
    for (Constant constant : Constant.values()) {
      CONSTANTS.put(
          constant,
          Setting.parsed(
                  Setting.spell(constant),
                  constant.label(),
                  constant.nameInFile(),
                  IndexSettings::source)
              .unit(constant.unit())
              .help(constant.meaning() + " Give its name in the files, a number, or 'none'."));
    }
  }

  private IndexSettings() {}

  static @Nullable DatasetLayout light(Setup setup) {
    return layout(setup.get(LIGHT), setup.get(LIGHT_AXES));
  }

  static @Nullable DatasetLayout sticks(Setup setup) {
    return layout(setup.get(STICKS), setup.get(STICKS_AXES));
  }

  /** A file need not hold the constants of a dataset that is turned off. */
  static ValueSource source(Setup setup, Constant constant) {
    ValueSource source = setup.get(Objects.requireNonNull(CONSTANTS.get(constant)));
    boolean idle =
        (constant.belongsToLight() && light(setup) == null)
            || (constant.belongsToSticks() && sticks(setup) == null);
    return idle && source instanceof ValueSource.Named named
        ? new ValueSource.Named(named.name(), false)
        : source;
  }

  private static @Nullable DatasetLayout layout(String name, String axes) {
    return isNone(name) ? null : new DatasetLayout(name.strip(), axes);
  }

  private static Setting<String> axes(String key, String label, List<String> orders) {
    return Setting.choice(key, label, orders.get(0), orders, order -> order)
        .help("The order of the dataset's axes, slowest first, as HDF5 tools list them.");
  }

  private static ValueSource timeSource(String text) {
    return text.strip().equals(SimulatedFile.TIME)
        ? new ValueSource.Named(SimulatedFile.TIME, false)
        : source(text);
  }

  private static ValueSource source(String text) {
    if (isNone(text)) {
      return ValueSource.NONE;
    }
    return text.strip().matches("[-+]?[\\d.,]+([eE][-+]?\\d+)?")
        ? new ValueSource.Typed(Texts.number(text, Range.ANY))
        : new ValueSource.Named(text.strip(), true);
  }

  private static boolean isNone(String text) {
    return text.isBlank() || text.strip().equalsIgnoreCase("none");
  }
}
