package org.winnow.nodes.particles.common;

import java.util.LinkedHashMap;
import java.util.Map;
import org.winnow.core.BadInputException;
import org.winnow.io.Plural;
import org.winnow.nodes.api.Run;

/** Collects what is wrong with files, to report each by name without burying the user. */
public final class FileTroubles {
  private static final int MAX_NAMED = 10;

  private final Map<String, String> messages = new LinkedHashMap<>();

  /** Keeps the first message about each file. */
  public void add(String file, String message) {
    messages.putIfAbsent(file, message);
  }

  /** When nothing could be read, a setting is the likely cause, and the run fails. */
  public BadInputException asFailure() {
    String first = messages.values().iterator().next();
    return new BadInputException(
        messages.size() == 1
            ? first
            : "None of the " + messages.size() + " files can be used. " + first);
  }

  public void warn(Run run, String consequence, String whereToLook) {
    messages.values().stream()
        .limit(MAX_NAMED)
        .forEach(text -> run.warn("%s: %s", consequence, text));
    if (messages.size() > MAX_NAMED) {
      run.warn(
          "%s: %s; see %s.",
          consequence, Plural.of(messages.size() - MAX_NAMED, "more file"), whereToLook);
    }
  }
}
