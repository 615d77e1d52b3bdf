package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.nodes.Catalog;

class ReferenceTest {
  @TempDir Path out;

  @Test
  void theCommittedPageMatchesTheDeclarations() throws IOException {
    Call.of(Catalog.nodes(), List.of(), "reference", "--out", out);
    Path committed = Path.of(System.getProperty("winnow.root"), "docs", "nodes.md");
    assertThat(Files.readString(committed))
        .withFailMessage("docs/nodes.md is stale. Run ./winnow reference and commit the result.")
        .isEqualTo(Files.readString(out.resolve("nodes.md")));
  }

  @Test
  void thePageListsPortsSettingsAndColumns() {
    Call.of(TestNodes.ALL, List.of(), "reference", "--out", out);
    assertThat(out.resolve("nodes.md"))
        .content()
        .contains("| [Echo](#echo) | `echo` | Reports its settings. |")
        .contains("| `extra` (optional, `--extra`) | More numbers. |")
        .contains("| Gain | `--gain N` | 1.5 | Up 100%. Unit: dB.")
        .contains("| `seen` | text | A fact. |");
  }
}
