package org.winnow.io.pds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.winnow.io.BadFileException;
import org.winnow.io.format.Encoding;
import org.winnow.io.format.Source;
import org.winnow.io.table.Table;

/** Reads a table of a PDS3 product, given its label or the data file that the label describes. */
public final class Pds3 {
  private static final int PROBE_BYTES = 2048;
  private static final Pattern LABEL =
      Pattern.compile(
          "(?im)^\\s*+(PDS_VERSION_ID\\s*+=\\s*+\"?PDS|CCSD\\w++\\s*+=\\s*+SFDU_LABEL)");
  private static final Pattern STRUCTURE =
      Pattern.compile("(?im)^\\s*+OBJECT\\s*+=\\s*+(COLUMN|FIELD|CONTAINER)\\s*$");

  private Pds3() {}

  /** The file itself if it begins with a label, or else the .LBL beside it that points to it. */
  public static Optional<Path> labelOf(Path file) throws IOException {
    if (isLabel(file)) {
      return Optional.of(file);
    }
    String name = String.valueOf(file.getFileName());
    for (String extension : List.of(".LBL", ".lbl")) {
      Path label = file.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + extension);
      if (isLabel(label)
          && Pointer.all(LabelParser.parse(label, Source.quiet(label))).stream()
              .anyMatch(p -> p.file().equalsIgnoreCase(name))) {
        return Optional.of(label);
      }
    }
    return Optional.empty();
  }

  /** Whether a file that begins so is a structure file, which describes columns and no more. */
  public static boolean isStructure(String head) {
    return STRUCTURE.matcher(head).find();
  }

  /**
   * The label, then the data and structure files, of the product that the file belongs to, if any.
   */
  public static Set<Path> filesOf(Path file) {
    Set<Path> files = new LinkedHashSet<>();
    try {
      Optional<Path> label = labelOf(file);
      if (label.isPresent()) {
        files.add(label.get());
        Source source = Source.quiet(label.get());
        Volume volume = new Volume(label.get(), source);
        Structure structure = new Structure(volume, source);
        for (Pointer pointer : Pointer.all(LabelParser.parse(label.get(), source))) {
          files.add(pointer.file().isEmpty() ? label.get() : volume.data(pointer.file()));
          structure.expand(pointer.table());
          files.addAll(structure.files());
        }
      }
      return files;
    } catch (IOException | UncheckedIOException | BadFileException reportedWhenRead) {
      return files;
    }
  }

  /** Without a table named, the one with the most rows. */
  public static Table read(Path labelFile, Source source) throws IOException {
    source.chose("format", "PDS3");
    Block label = LabelParser.parse(labelFile, source);
    String opened = String.valueOf(source.path().getFileName());
    List<Pointer> pointers =
        Pointer.all(label).stream()
            .filter(p -> labelFile.equals(source.path()) || p.file().equalsIgnoreCase(opened))
            .toList();
    if (pointers.isEmpty()) {
      throw source.fault(
          "the label points to no table, series, spectrum or spreadsheet. Images and other objects cannot be read; choose a product with a table.");
    }
    int longest = 0;
    for (int index = 1; index < pointers.size(); index++) {
      longest =
          pointers.get(index).table().number("ROWS") > pointers.get(longest).table().number("ROWS")
              ? index
              : longest;
    }
    Pointer pointer =
        pointers.get(
            source.chooseTable(pointers.stream().map(p -> p.table().name()).toList(), longest));
    Volume volume = new Volume(labelFile, source);
    Structure structure = new Structure(volume, source);
    Block table = structure.expand(pointer.table());
    List<Item> items = structure.items(table);
    note(label, source);
    table.values().forEach((key, value) -> source.note(table.name() + "." + key, value));
    items.stream()
        .map(Item::column)
        .distinct()
        .filter(column -> !column.text("UNIT").matches("|N/A"))
        .forEach(column -> source.note("unit." + column.text("NAME"), column.text("UNIT")));
    Path data = pointer.file().isEmpty() ? labelFile : volume.data(pointer.file());
    return new PdsTable(table, items, pointer, source).read(data);
  }

  private static void note(Block label, Source source) {
    label.values().forEach(source::note);
    for (Block child : label.children()) {
      if (!child.name().equals(Block.INCLUDE) && !label.values().containsKey("^" + child.name())) {
        child.values().forEach((key, value) -> source.note(child.name() + "." + key, value));
      }
    }
  }

  private static boolean isLabel(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Encoding.open(Source.quiet(file))) {
      return LABEL.matcher(new String(in.readNBytes(PROBE_BYTES), ISO_8859_1)).find();
    }
  }
}
