package org.winnow.io.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.winnow.io.format.ReadOptions.DecimalMark;
import org.winnow.io.format.ReadOptions.Separator;

/** Chooses the separator that explains a sample best. */
final class Separators {
  private Separators() {}

  static Survey choose(Sample sample) {
    Optional<Separator> given =
        sample.given() == Separator.AUTO ? sample.declaredSeparator() : Optional.of(sample.given());
    if (given.isPresent()) {
      return new Survey(sample, given.get());
    }
    Optional<Survey> commas =
        sample.contains(',')
            ? Optional.of(new Survey(sample, Separator.COMMA)).filter(survey -> survey.count() > 1)
            : Optional.empty();
    // A symbol that occurs only within the quotes of a comma-separated file separates nothing.
    Optional<Survey> quoting = commas.filter(survey -> sample.contains('"'));
    Survey best =
        quoting
            .filter(survey -> !leavesBare(survey, ' ') && !leavesBare(survey, '\t'))
            .orElseGet(() -> new Survey(sample, Separator.SPACES));
    boolean commasAreDecimal =
        sample.source().options().decimal() == DecimalMark.COMMA
            && quoting.isEmpty()
            && best.hasNumbers();
    if (commas.isPresent() && !commasAreDecimal && beatsSpaces(commas.get(), best)) {
      best = commas.get();
    }
    for (Separator rare : List.of(Separator.PIPE, Separator.SEMICOLON, Separator.TAB)) {
      if (sample.contains(rare.symbol())
          && (quoting.isEmpty() || leavesBare(quoting.get(), rare.symbol()))) {
        Survey other = new Survey(sample, rare);
        best = other.count() > 1 && other.score() >= best.score() ? other : best;
      }
    }
    // One column of text, whose spaces are part of it.
    return best.score() == 0 && best.separator().isAligned()
        ? new Survey(sample, Separator.COMMA)
        : best;
  }

  private static boolean beatsSpaces(Survey commas, Survey spaces) {
    if (spaces.count() == 1) {
      // Whether "12,5" is one number or two is for the planner to settle.
      return commas.key() == 0 || commas.score() >= spaces.score();
    }
    // Commas cut "1,5 2,5" into a word between two numbers.
    boolean cutsNumbers =
        spaces.isAllNumbers() && !commas.isAllNumbers() && dataRows(spaces) >= dataRows(commas);
    return commas.score() >= spaces.score() && !cutsNumbers;
  }

  private static long dataRows(Survey survey) {
    return survey.rows().stream().filter(survey::fits).count();
  }

  private static boolean leavesBare(Survey survey, char symbol) {
    return survey.rows().stream()
        .filter(row -> row.text().indexOf(symbol) >= 0)
        .map(survey::fields)
        .anyMatch(
            fields ->
                IntStream.range(0, fields.count())
                    .anyMatch(c -> !fields.isQuoted(c) && fields.text(c).indexOf(symbol) >= 0));
  }
}
