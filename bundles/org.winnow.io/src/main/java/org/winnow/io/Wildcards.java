package org.winnow.io;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** File name patterns as users type them. */
public final class Wildcards {
  private Wildcards() {}

  /** In any case; {@code *} stands for any characters and {@code ?} for one. */
  public static Pattern compile(String pattern) {
    String regex =
        pattern
            .strip()
            .replaceAll("\\*+", "*")
            .codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining());
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
