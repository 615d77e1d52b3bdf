package org.winnow.nodes.particles;

import java.util.LinkedHashMap;
import java.util.Map;
import org.winnow.core.BadInputException;
import org.winnow.io.Plural;
import org.winnow.nodes.api.Run;

/** Collects what is wrong with files, to report each by name without burying the user. */
final class FileTroubles {
  private static final int NAMED = 10;

  private final Map<String, String> messages = new LinkedHashMap<>();

  /** Keeps the first message about each file. */
  void add(String file, String message) {
    messages.putIfAbsent(file, message);
  }

  /** When nothing could be read, a setting is the likely cause, and the run fails. */
  BadInputException asFailure() {
    String first = messages.values().iterator().next();
    return new BadInputException(
        messages.size() == 1
            ? first
            : "None of the " + messages.size() + " files can be used. " + first);
  }

  void warn(Run run, String consequence, String whereToLook) {
    messages.values().stream().limit(NAMED).forEach(text -> run.warn("%s: %s", consequence, text));
    if (messages.size() > NAMED) {
      run.warn(
          "%s: %s; see %s.",
          consequence, Plural.of(messages.size() - NAMED, "more file"), whereToLook);
    }
  }
}
