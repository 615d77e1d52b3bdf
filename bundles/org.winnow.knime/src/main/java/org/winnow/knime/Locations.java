package org.winnow.knime;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.util.FileUtil;
import org.winnow.core.BadInputException;

/** Finds the local file behind a path, a file: URL or a knime: URL. */
final class Locations {
  private static final String WORKFLOW = "knime://knime.workflow/";

  // KNIME finds the workflow through a thread-local, which a node's own threads lack.
  private final NodeContext context = NodeContext.getContext();

  /** A relative path starts at the workflow's folder. */
  Path resolve(String location) {
    try {
      if (location.matches("(?is)(knime|file):.*")) {
        return resolveUrl(location);
      }
      if (location.matches("(?s)[A-Za-z][\\w+.-]+://.*")) {
        throw notLocal(location);
      }
      Path path = Path.of(location);
      return path.isAbsolute() ? path : resolveUrl(WORKFLOW).resolve(path).normalize();
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      throw new BadInputException(
          "Cannot locate '"
              + location
              + "': "
              + e.getMessage()
              + ". Give a full path, or one from the workflow's folder.",
          e);
    }
  }

  private Path resolveUrl(String url) throws IOException, URISyntaxException {
    NodeContext.pushContext(context);
    try {
      Path path = FileUtil.resolveToPath(FileUtil.toURL(url));
      if (path == null) {
        throw notLocal(url);
      }
      return path;
    } finally {
      NodeContext.removeLastContext();
    }
  }

  private static BadInputException notLocal(String location) {
    return BadInputException.of(
        "'%s' is not on this machine. Fetch it first, with KNIME's Transfer Files node.", location);
  }
}
