package org.winnow.io.text;

import org.jspecify.annotations.Nullable;
import org.winnow.io.BadFileException;
import org.winnow.io.format.ReadOptions.DecimalMark;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;

/** What a file's numbers reveal about its points and commas, and so what "1,234" means in it. */
final class Marks {
  /** Whether each mark, in a number that allows both readings, separates thousands. */
  record Grouping(boolean byPoint, boolean byComma) {
    static final Grouping NONE = new Grouping(false, false);
  }

  /** The uses of one mark. */
  static final class Uses {
    boolean decimal;
    boolean grouping;

    /** The first number that allows both readings. */
    @Nullable String doubtful;

    boolean isSeen() {
      return decimal || grouping || doubtful != null;
    }
  }

  private final Uses point = new Uses();
  private final Uses comma = new Uses();

  Uses of(int mark) {
    return mark == '.' ? point : comma;
  }

  Grouping decide(Separator separator, Source source) {
    DecimalMark given = source.options().decimal();
    boolean byPoint =
        given == DecimalMark.AUTO ? pointGroups(separator, source) : given == DecimalMark.COMMA;
    boolean byComma =
        given == DecimalMark.AUTO ? commaGroups(separator, source) : given == DecimalMark.POINT;
    return new Grouping(byPoint && point.doubtful != null, byComma && comma.doubtful != null);
  }

  DecimalMark used(Grouping grouping) {
    return comma.decimal || (comma.doubtful != null && !grouping.byComma)
        ? DecimalMark.COMMA
        : DecimalMark.POINT;
  }

  private boolean pointGroups(Separator separator, Source source) {
    if (point.doubtful == null || point.decimal != point.grouping) {
      return point.grouping;
    }
    if (point.grouping || comma.decimal) {
      throw ambiguous(point.doubtful, source);
    }
    if (separator == Separator.SEMICOLON && !comma.isSeen()) {
      source.warn(
          "the point in %s was read as a decimal mark. If it separates thousands, set %s to comma.",
          point.doubtful, ReadSetting.DECIMAL);
    }
    return false;
  }

  private boolean commaGroups(Separator separator, Source source) {
    if (comma.doubtful == null || comma.decimal != comma.grouping) {
      return comma.grouping;
    }
    if (!comma.grouping && separator == Separator.COMMA && point.decimal) {
      return true;
    }
    if (!comma.grouping
        && (point.grouping || (separator == Separator.SEMICOLON && !point.isSeen()))) {
      return false;
    }
    throw ambiguous(comma.doubtful, source);
  }

  private static BadFileException ambiguous(String where, Source source) {
    return source.fault(
        "%s may have a decimal mark or a thousands separator. Set %s to point or comma.",
        where, ReadSetting.DECIMAL);
  }
}
