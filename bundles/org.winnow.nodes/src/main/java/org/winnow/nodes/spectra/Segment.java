package org.winnow.nodes.spectra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;

/**
 * Consecutive rows that hold whole groups: one group in a sorted table, several where their rows
 * are interleaved. Its results are written once all of its groups have theirs.
 */
final class Segment {
  private record Group(int number, List<Cells> x, List<Cells> y) {}

  private final Map<Optional<Object>, Group> groups = new LinkedHashMap<>();

  /** Pairs of a group's number and a count of consecutive rows. */
  private final IntStream.Builder runs = IntStream.builder();

  private final List<Batch> results = new ArrayList<>();

  boolean has(Optional<Object> key) {
    return groups.containsKey(key);
  }

  void add(Optional<Object> key, Cells y, @Nullable Cells x, int from, int to) {
    Group group =
        groups.computeIfAbsent(
            key, unused -> new Group(groups.size(), new ArrayList<>(), new ArrayList<>()));
    runs.add(group.number).add(to - from);
    group.y.add(y.slice(from, to));
    if (x != null) {
      group.x.add(x.slice(from, to));
    }
  }

  List<RawSpectrum> split(
      Column column,
      Function<Optional<Object>, List<@Nullable Object>> keys,
      Consumer<Batch> appended) {
    List<RawSpectrum> spectra = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          double[] x = group.x.isEmpty() ? null : drain(group.x);
          double[] y = drain(group.y);
          spectra.add(
              new RawSpectrum(
                  keys.apply(key),
                  column,
                  x,
                  y,
                  curves -> collect(new Batch(y.length, curves), appended)));
        });
    return spectra;
  }

  private static double[] drain(List<Cells> pieces) {
    double[] whole = Cells.concat(pieces.get(0).type(), pieces).numbers();
    pieces.clear();
    return whole;
  }

  private void collect(Batch result, Consumer<Batch> appended) {
    results.add(result);
    if (results.size() == groups.size()) {
      appended.accept(results.size() == 1 ? result : Batch.concat(results).pick(tableOrder()));
      results.clear();
    }
  }

  /** For each row, its place among the groups' results laid end to end. */
  private int[] tableOrder() {
    int[] next = new int[results.size() + 1];
    for (int group = 0; group < results.size(); group++) {
      next[group + 1] = next[group] + results.get(group).size();
    }
    int[] order = new int[next[results.size()]];
    int[] pairs = runs.build().toArray();
    int row = 0;
    for (int pair = 0; pair < pairs.length; pair += 2) {
      for (int i = 0; i < pairs[pair + 1]; i++) {
        order[row++] = next[pairs[pair]]++;
      }
    }
    return order;
  }
}
