package org.winnow.io.hdf;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.links.SoftLink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds and lists the datasets and attributes under a file's root. It reads no values. */
record HdfTree(Group root) {
  List<HdfEntry> contents() {
    return collect(root, "", new HashSet<>(), new ArrayList<>());
  }

  Optional<HdfEntry> find(String name) {
    return Optional.ofNullable(locate(name)).map(item -> entry(name, item));
  }

  /** A Dataset, an Attribute or null. A dataset's own name may hold an at sign. */
  @Nullable Object locate(String name) {
    if (node(name) instanceof Dataset dataset) {
      return dataset;
    }
    int at = name.lastIndexOf('@');
    Node owner = at < 0 ? null : node(name.substring(0, at));
    return owner == null ? null : owner.getAttributes().get(name.substring(at + 1));
  }

  private @Nullable Node node(String name) {
    Node node = root;
    for (String step : name.split("/", -1)) {
      if (!step.isEmpty()) {
        node = node instanceof Group group ? group.getChildren().get(step) : null;
        if (node instanceof SoftLink link && !link.isBrokenLink()) {
          node = link.getTarget();
        }
      }
    }
    return node == null || node.isLink() ? null : node;
  }

  private static List<HdfEntry> collect(
      Node node, String name, Set<Long> seen, List<HdfEntry> entries) {
    if (node instanceof Dataset) {
      entries.add(entry(name, node));
    }
    new TreeMap<>(node.getAttributes())
        .forEach((key, attribute) -> entries.add(entry(name + "@" + key, attribute)));
    if (node instanceof Group group && seen.add(group.getAddress())) {
      new TreeMap<>(group.getChildren())
          .forEach(
              (key, child) -> {
                if (!child.isLink()) {
                  collect(child, name.isEmpty() ? key : name + "/" + key, seen, entries);
                }
              });
    }
    return entries;
  }

  private static HdfEntry entry(String name, Object item) {
    if (item instanceof Dataset dataset) {
      List<Long> shape = shape(dataset.getDimensionsAsLong(), dataset.getSize());
      return new HdfEntry(name, false, shape, HdfValues.content(dataset.getDataType()));
    }
    Attribute attribute = (Attribute) item;
    List<Long> shape = shape(attribute.getDimensionsAsLong(), attribute.isEmpty() ? 0 : 1);
    return new HdfEntry(name, true, shape, HdfValues.content(attribute.getDataType()));
  }

  private static List<Long> shape(long[] lengths, long size) {
    return lengths.length == 0 && size == 0 ? List.of(0L) : Arrays.stream(lengths).boxed().toList();
  }
}
