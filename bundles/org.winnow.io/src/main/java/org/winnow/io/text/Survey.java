package org.winnow.io.text;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.Source;

/** The sample as one separator splits it, with the shape that most of its data rows have. */
final class Survey {
  private static final double HEADER_BONUS = 8;

  /** Tabs, semicolons and bars seldom occur by chance, as commas and spaces do. */
  private static final double RARE_SEPARATOR_BONUS = 3;

  private static final double WEIGHT_OF_TEXT_ROW = 0.05;

  private record Shape(int count, BitSet words) {}

  private final Source source;
  private final Separator separator;
  private final List<Row> rows;

  /** The columns that hold numbers in the usual row. */
  private final BitSet numeric = new BitSet();

  private final int widest;
  private int count;
  private int filled;
  private double score;

  Survey(Sample sample, Separator separator) {
    source = sample.source();
    this.separator = separator;
    rows = sample.rows(separator);
    findShape();
    widest = rows.stream().filter(this::fits).mapToInt(Row::filled).max().orElse(filled);
  }

  Source source() {
    return source;
  }

  Separator separator() {
    return separator;
  }

  List<Row> rows() {
    return rows;
  }

  /** The number of cells in the usual row. */
  int count() {
    return count;
  }

  /** As {@link #count}, without the trailing cells that are empty in all such rows. */
  int filled() {
    return filled;
  }

  /** The most cells that a data row fills. */
  int widest() {
    return widest;
  }

  /** How well the separator explains the sample; 0 if it finds neither numbers nor columns. */
  double score() {
    return score;
  }

  boolean isAllNumbers() {
    return hasNumbers() && numeric.cardinality() == filled;
  }

  boolean hasNumbers() {
    return !numeric.isEmpty();
  }

  /** The first column of numbers. */
  int key() {
    return numeric.nextSetBit(0);
  }

  boolean hasWordForNumber(Row row) {
    return row.words().intersects(numeric);
  }

  /** How many of the row's cells in columns of numbers pass the test. */
  int inNumberColumns(Row row, Predicate<Kind> test) {
    return (int) numeric.stream().mapToObj(row::kind).filter(test).count();
  }

  /** Whether the row is data beyond doubt. */
  boolean fits(Row row) {
    return row.couldBeData()
        && (separator.isAligned() ? row.count() == count : row.count() >= filled)
        && numeric.stream().anyMatch(cell -> row.kind(cell).isNumeric())
        && !hasWordForNumber(row);
  }

  Fields fields(Row row) {
    return Fields.of(row.text(), separator, source);
  }

  /** Each cell's number, or NaN. */
  double[] values(Row row) {
    CellParser parser = new CellParser(separator, Marks.Grouping.NONE, source.options());
    Fields fields = fields(row);
    return IntStream.range(0, row.filled())
        .mapToDouble(cell -> parser.parse(fields, cell).isNumeric() ? parser.number() : Double.NaN)
        .toArray();
  }

  private void findShape() {
    List<Row> candidates = rows.stream().filter(Row::couldBeData).toList();
    Map<Shape, Double> weights = new LinkedHashMap<>();
    candidates.forEach(
        row -> weights.merge(new Shape(row.count(), row.words()), weight(row), Double::sum));
    Shape usual = new Shape(1, new BitSet());
    for (Map.Entry<Shape, Double> entry : weights.entrySet()) {
      if (entry.getValue() >= score) {
        usual = entry.getKey();
        score = entry.getValue();
      }
    }
    count = score > 0 ? usual.count : usualCount(candidates);
    for (Row row : candidates) {
      if (row.count() == count && (score == 0 || row.words().equals(usual.words))) {
        filled = Math.max(filled, row.filled());
        IntStream.range(0, count).filter(cell -> row.kind(cell).isNumeric()).forEach(numeric::set);
      }
    }
    rate(candidates);
  }

  private void rate(List<Row> candidates) {
    List<Row> alike = candidates.stream().filter(row -> row.count() == count).toList();
    score = alike.stream().mapToDouble(Survey::weight).sum();
    boolean regular =
        !alike.isEmpty()
            && alike.size() == candidates.size()
            && alike.get(0).numbers() == 0
            && alike.get(0).filled() == count;
    if (regular
        && key() != 0
        && isMostlyText(alike.stream().dropWhile(row -> !fits(row)).toList())) {
      numeric.clear();
    }
    if (!separator.isAligned() && (regular || !hasNumbers())) {
      score =
          Math.max(score, WEIGHT_OF_TEXT_ROW * alike.size() * (regular ? 1 : WEIGHT_OF_TEXT_ROW));
    }
    int first = (int) rows.stream().takeWhile(row -> !fits(row)).count();
    boolean named =
        first > 0
            && first < rows.size()
            && rows.get(first - 1).filled() == filled
            && rows.get(first - 1).numbers() == 0;
    score *= named || regular ? HEADER_BONUS : 1;
    score *= separator.isAligned() || separator == Separator.COMMA ? 1 : RARE_SEPARATOR_BONUS;
  }

  /** Whether the supposed columns of numbers hold so many words that they are text. */
  private boolean isMostlyText(List<Row> data) {
    return numeric.stream()
        .allMatch(
            c ->
                !Strays.areFew(
                    data.stream().filter(row -> row.kind(c) == Kind.WORD).count(),
                    data.stream().filter(row -> row.kind(c).isNumeric()).count()));
  }

  /** Steeply favours rows of numbers, so that a short table outweighs a long header block. */
  private static double weight(Row row) {
    int numbers = row.numbers();
    return numbers == 0
        ? 0
        : Math.pow((double) numbers / (numbers + row.words().cardinality()), 3)
            * (row.kind(0) == Kind.WORD ? 0.5 : 1);
  }

  private static int usualCount(List<Row> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(Row::count, TreeMap::new, Collectors.counting()))
        .descendingMap()
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(1);
  }
}
