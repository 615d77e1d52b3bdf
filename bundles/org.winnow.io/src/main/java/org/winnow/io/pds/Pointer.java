package org.winnow.io.pds;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.io.format.Source;

/**
 * Where a table lies.
 *
 * @param scope the label or FILE object that holds the pointer and describes the records
 * @param file empty if the table is attached to the label
 * @param start counted from 1
 */
record Pointer(Block table, Block scope, String file, long start, boolean inBytes) {
  private static final Pattern TABLE =
      Pattern.compile("(.*_)?(TABLE|SERIES|SPECTRUM|SPREADSHEET)(_?[0-9]+)?");
  private static final Pattern PLACE =
      Pattern.compile(
          "(?:\\(\"?([^\",]*+)\"?,)?([0-9]{1,15}) *(<BYTES?>)?\\)?", Pattern.CASE_INSENSITIVE);

  /** The tables of a label, including those of its FILE objects. */
  static List<Pointer> all(Block scope) {
    List<Pointer> pointers = new ArrayList<>();
    for (Block child : scope.children()) {
      String target = scope.values().getOrDefault("^" + child.name(), scope.text("FILE_NAME"));
      if (TABLE.matcher(child.name()).matches() && !target.isEmpty()) {
        Matcher place = PLACE.matcher(target);
        pointers.add(
            place.matches()
                ? new Pointer(
                    child,
                    scope,
                    Objects.toString(place.group(1), ""),
                    Long.parseLong(place.group(2)),
                    place.group(3) != null)
                : new Pointer(child, scope, target.replaceAll("^\\(\"?|\"?\\)$", ""), 1, false));
      } else if (child.name().endsWith("FILE")) {
        pointers.addAll(all(child));
      }
    }
    return pointers;
  }

  /** Whether {@link #start} counts lines of any length. */
  boolean countsLines() {
    return !inBytes && start > 1 && scope.symbol("RECORD_TYPE").equals("STREAM");
  }

  long offset(Source source) {
    double offset =
        (start - 1.0) * (inBytes || start == 1 ? 1 : scope.count("RECORD_BYTES", source));
    if (offset < 0 || offset > 0x1p53) {
      throw source.fault(
          "the pointer to %s lies outside any file. Correct the label.", table.name());
    }
    return (long) offset;
  }
}
