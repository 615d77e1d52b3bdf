package org.winnow.nodes.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;

/** The spectra of one y column, one for each group. */
final class LongSource implements SpectrumSource {
  private final Table table;
  private final Shape shape;
  private final Column y;
  private final Groups groups;
  private final Consumer<Batch> appended;
  private Segment segment = new Segment();
  private long segmentEnd;
  private long row;

  LongSource(Table table, Shape shape, Column y, Groups groups, Consumer<Batch> appended) {
    this.table = table;
    this.shape = shape;
    this.y = y;
    this.groups = groups;
    this.appended = appended;
  }

  @Override
  public long count() {
    return groups.count();
  }

  @Override
  public void forEach(Consumer<RawSpectrum> action) {
    int[] columns =
        Stream.of(y, shape.x(), shape.group())
            .flatMap(Stream::ofNullable)
            .mapToInt(column -> table.schema().indexOf(column.name()))
            .toArray();
    table.forEach(columns, batch -> read(batch, action));
    release(action);
  }

  private void read(Batch batch, Consumer<RawSpectrum> action) {
    int groupColumn = shape.group() == null ? -1 : batch.columns().size() - 1;
    int from = 0;
    while (from < batch.size()) {
      int to = groupColumn < 0 ? batch.size() : batch.get(groupColumn).endOfRun(from);
      Optional<Object> key =
          groupColumn < 0 ? Groups.UNNAMED : Groups.key(batch.get(groupColumn), from);
      if (row >= segmentEnd && !segment.has(key)) {
        release(action);
      }
      segmentEnd = Math.max(segmentEnd, groups.advance(key, row, to - from));
      segment.add(key, batch.get(0), shape.x() == null ? null : batch.get(1), from, to);
      row += to - from;
      from = to;
    }
  }

  private void release(Consumer<RawSpectrum> action) {
    Segment complete = segment;
    segment = new Segment();
    complete.split(y, this::keyOf, appended).forEach(action);
  }

  private List<@Nullable Object> keyOf(Optional<Object> group) {
    List<@Nullable Object> key = new ArrayList<>();
    if (shape.group() != null) {
      key.add(group.orElse(null));
    }
    if (shape.isWide()) {
      key.add(y.name());
    }
    return key;
  }
}
