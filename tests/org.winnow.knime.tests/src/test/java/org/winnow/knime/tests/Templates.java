package org.winnow.knime.tests;

import java.nio.file.Path;
import java.util.List;

/** Where the templates are. */
final class Templates {
  static final List<String> NAMES =
      List.of("denoising", "despiking", "peak-fitting", "event-noise", "light-scattering");
  static final Path FOLDER = Installation.ROOT.resolve("docs/workflows");

  private Templates() {}

  /** The file that the build packs. */
  static Path packed(String name) {
    return FOLDER.resolve("target/" + name + ".knwf");
  }
}
