package org.winnow.io.pds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.winnow.io.Limits;
import org.winnow.io.format.Source;

/** Expands a table's structure files, containers and items into plain columns. */
final class Structure {
  private final Volume volume;
  private final Source source;
  private final Map<Path, Block> included = new LinkedHashMap<>();
  private int steps;

  Structure(Volume volume, Source source) {
    this.volume = volume;
    this.source = source;
  }

  /** The block with each structure file's keywords and objects in the place of its pointer. */
  Block expand(Block block) throws IOException {
    return expand(block, 0);
  }

  /** The structure files that have been read. */
  Set<Path> files() {
    return included.keySet();
  }

  /** The columns of an expanded table. */
  List<Item> items(Block table) {
    Limits.checkColumns((long) width(table), table.title() + " of " + source.path());
    List<Item> items = new ArrayList<>();
    collect(table, 0, "", items);
    if (items.isEmpty()) {
      throw source.fault("%s describes no columns. Fetch its label again.", table.title());
    }
    return items;
  }

  private Block expand(Block block, int depth) throws IOException {
    if (depth > LabelParser.MAX_DEPTH || ++steps > Limits.COLUMNS) {
      throw source.fault(
          "the structure files include one another without end. Correct their ^STRUCTURE pointers.");
    }
    Block whole = new Block(block.name(), new LinkedHashMap<>(block.values()), new ArrayList<>());
    for (Block child : block.children()) {
      if (child.name().equals(Block.INCLUDE)) {
        Path file = volume.structure(child.text(Block.INCLUDE));
        Block parsed =
            included.containsKey(file) ? included.get(file) : LabelParser.parse(file, source);
        included.put(file, parsed);
        Block inner = expand(parsed, depth + 1);
        inner.values().forEach(whole.values()::putIfAbsent);
        whole.children().addAll(inner.children());
      } else {
        whole.children().add(expand(child, depth + 1));
      }
    }
    return whole;
  }

  private double width(Block block) {
    double width = 0;
    for (Block child : block.children()) {
      if (child.name().equals("CONTAINER")) {
        width += Math.max(1, width(child)) * child.count("REPETITIONS", 1, source);
      } else if (isColumn(child)) {
        width += child.count("ITEMS", 1, source);
      }
    }
    return width;
  }

  private void collect(Block block, long base, String suffix, List<Item> items) {
    // A delimited field has no place but its number. Objects without one keep their order.
    Comparator<Block> byField = Comparator.comparingDouble(child -> child.number("FIELD_NUMBER"));
    for (Block child : block.children().stream().sorted(byField).toList()) {
      if (child.name().equals("CONTAINER")) {
        long repeats = child.count("REPETITIONS", 1, source);
        for (int copy = 0; copy < repeats; copy++) {
          long start = base + bytes(child, "START_BYTE") - 1 + copy * bytes(child, "BYTES");
          collect(child, start, repeats > 1 ? suffix + "_" + (copy + 1) : suffix, items);
        }
      } else if (isColumn(child)) {
        addItems(child, base, suffix, items);
      }
    }
  }

  private void addItems(Block column, long base, String suffix, List<Item> items) {
    long count = column.count("ITEMS", 1, source);
    boolean placed = column.name().equals("COLUMN");
    long size = placed ? itemBytes(column, count) : 1;
    long stride = column.values().containsKey("ITEM_OFFSET") ? bytes(column, "ITEM_OFFSET") : size;
    long start = placed ? base + bytes(column, "START_BYTE") - 1 : 0;
    String name =
        column.text("NAME").isEmpty() ? "column" + (items.size() + 1) : column.text("NAME");
    for (int item = 0; item < count; item++) {
      items.add(
          new Item(
              name + suffix + (count > 1 ? "_" + (item + 1) : ""),
              column,
              start + item * stride,
              (int) size));
    }
  }

  /** BYTES spans from the start of the first item to the end of the last. */
  private long itemBytes(Block column, long count) {
    if (column.values().containsKey("ITEM_BYTES")) {
      return bytes(column, "ITEM_BYTES");
    }
    long span = bytes(column, "BYTES");
    boolean spaced = column.values().containsKey("ITEM_OFFSET");
    long size =
        spaced ? span - (count - 1) * bytes(column, "ITEM_OFFSET") : span / Math.max(1, count);
    if (count > 1 && (size < 1 || (!spaced && size * count != span))) {
      throw source.fault(
          "the %d bytes of %s do not make %d items. Add ITEM_BYTES to the label.",
          span, column.title(), count);
    }
    return size;
  }

  private long bytes(Block block, String key) {
    long bytes = block.count(key, source);
    if (bytes > Limits.LINE_BYTES) {
      throw source.fault(
          "%s of %s is %d, but the limit for a row is %d bytes. Correct the label.",
          key, block.title(), bytes, Limits.LINE_BYTES);
    }
    return bytes;
  }

  private static boolean isColumn(Block block) {
    return block.name().equals("COLUMN") || block.name().equals("FIELD");
  }
}
