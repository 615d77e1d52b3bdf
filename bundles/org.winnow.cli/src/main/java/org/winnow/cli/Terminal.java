package org.winnow.cli;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;

/** Results go to standard output; progress, warnings and errors to standard error. */
final class Terminal {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final long started = System.nanoTime();
  private int shownPercent = -1;

  Terminal(PrintStream out, PrintStream err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  synchronized void print(String text) {
    clearProgress();
    out.println(text);
  }

  synchronized void warn(String message) {
    clearProgress();
    err.println("winnow: warning: " + printable(message));
  }

  synchronized void fail(String message) {
    clearProgress();
    err.println("winnow: " + printable(message));
  }

  synchronized void reportBug(Throwable cause) {
    fail("This is a bug in Winnow. Please report it, with the command and the lines below.");
    cause.printStackTrace(err);
  }

  /** Shown only to a person, and only once a run has proved to be long. */
  void progress(double fraction) {
    if (interactive && System.nanoTime() - started > QUIET_NANOS) {
      showProgress((int) (100 * fraction));
    }
  }

  private synchronized void showProgress(int percent) {
    if (percent > shownPercent) {
      shownPercent = percent;
      err.print(percent + "%\r");
      err.flush();
    }
  }

  private void clearProgress() {
    if (shownPercent >= 0) {
      shownPercent = -1;
      err.print("    \r");
      err.flush();
    }
  }

  // Messages quote files, whose control characters would otherwise steer the terminal.
  private static String printable(String message) {
    return message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }
}
