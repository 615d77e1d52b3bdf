package org.winnow.core;

import java.util.Locale;

/** The data or a setting cannot be used. The message is for the user: the cause, then the fix. */
public final class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Formats the message the same way in every locale. */
  public static BadInputException of(String format, Object... arguments) {
    return new BadInputException(String.format(Locale.ROOT, format, arguments));
  }
}
