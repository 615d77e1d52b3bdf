package org.winnow.io;

import java.util.Locale;

/** A file cannot be read or written. The message is for the user: the cause, then the fix. */
public final class BadFileException extends RuntimeException {
  public BadFileException(String message) {
    super(message);
  }

  public BadFileException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Formats the message the same way in every locale. */
  public static BadFileException of(String format, Object... arguments) {
    return new BadFileException(String.format(Locale.ROOT, format, arguments));
  }
}
