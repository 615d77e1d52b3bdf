package org.winnow.cli;

import org.winnow.core.Monitor;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;

/** The options that belong to the command line and to no node. */
final class CommonOptions {
  static final Option OUT =
      new Option(
          "out", Option.Form.REQUIRED_VALUE, "DIR", "The folder for the results; it is created.");
  static final Option NO_PLOT =
      new Option("no-plot", Option.Form.SWITCH, "", "Writes only the tables.");
  static final Option THREADS =
      Option.value(
          "threads", "N", "Results are the same for any number. Default: one per processor.");

  private static final Setting<Integer> THREAD_COUNT =
      Setting.integer(THREADS.key(), "Threads", 1).within(Range.closed(1, 4096));

  private CommonOptions() {}

  /** It never cancels: an interrupt ends the process, and {@link OutputFolder} cleans up. */
  static Monitor monitor(Arguments arguments, Terminal terminal) {
    int threads =
        arguments
            .value(THREADS)
            .map(THREAD_COUNT::parse)
            .orElse(Runtime.getRuntime().availableProcessors());
    return Monitor.of(threads, () -> false, terminal::progress);
  }
}
