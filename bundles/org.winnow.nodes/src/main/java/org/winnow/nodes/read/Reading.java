package org.winnow.nodes.read;

import java.util.List;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.Family;

/** The Spectrum Reader with its example. */
public final class Reading {
  private static final String FOLDER = "instrument-files-raw";

  public static final Family FAMILY =
      new Family(
          "Reading files",
          List.of(ReadNode.NODE),
          List.of(InstrumentFiles.INSTRUMENT),
          List.of(
              DemoStep.example("instrument-files", InstrumentFiles.INSTRUMENT)
                  .set("folder", FOLDER),
              DemoStep.of(
                      "read-files",
                      "read",
                      "Three formats in one folder become one table, with no setting touched.")
                  .set("path", FOLDER)));

  private Reading() {}
}
