package org.winnow.nodes.particles.analyze;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.winnow.io.particles.DatasetLayout;

/**
 * A file as an index describes it.
 *
 * @param path where it is now; null if it was not found
 * @param trouble why it was not found
 */
record StoredFile(
    String name,
    @Nullable Path path,
    String trouble,
    @Nullable DatasetLayout light,
    @Nullable DatasetLayout sticks,
    int samples,
    int bins,
    int mzCount) {

  /** For particles whose data all come from tables. */
  static final StoredFile NONE = new StoredFile("", null, "", null, null, 0, 0, 0);
}
