package org.winnow.nodes.particles.common;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Texts;

/** Seconds since 1970 as text, in UTC. */
public final class UnixTime {
  /** The start of the year 10000. */
  private static final double LATEST = 253_402_300_800.0;

  private static final DateTimeFormatter TEXT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private UnixTime() {}

  /** ISO 8601, to the millisecond; null for what is no time. */
  public static @Nullable String text(double seconds) {
    return Math.abs(seconds) < LATEST
        ? TEXT.format(Instant.ofEpochMilli(Math.round(1000 * seconds)))
        : null;
  }

  /** From Unix seconds, or an ISO date with or without a time and an offset. Blank is empty. */
  public static OptionalDouble parse(String text) {
    String time = text.strip().replace(' ', 'T');
    if (time.isEmpty()) {
      return OptionalDouble.empty();
    }
    try {
      if (!time.matches("\\d{4}-.*")) {
        return OptionalDouble.of(Texts.number(time, Range.ANY));
      }
      String full = time.contains("T") ? time : time + "T00:00";
      Instant instant =
          OffsetDateTime.parse(full.matches(".*T.*[-+Zz].*") ? full : full + "Z").toInstant();
      return OptionalDouble.of(instant.getEpochSecond() + instant.getNano() / 1e9);
    } catch (DateTimeException | BadInputException e) {
      throw new BadInputException("Give a time such as 2010-10-15 13:30, or Unix seconds.", e);
    }
  }
}
