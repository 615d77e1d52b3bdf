package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.Family;

class DemoTest {
  private static final String MARKUP = "<script>alert(\"&\")</script>";

  @Test
  void stepsFeedEachOtherAndThePageKeepsTextAsText(@TempDir Path out) throws IOException {
    List<DemoStep> steps =
        List.of(
            DemoStep.of("first", "open", MARKUP).set("file", "my file").set("note", MARKUP),
            DemoStep.of("second", "echo", "Echoes.")
                .input("data", "first/data")
                .input("extra", "first/data")
                .set("clip", false)
                .set("note", MARKUP));
    Family family = new Family(MARKUP, TestNodes.ALL, List.of(), steps);

    Call call = Call.of(TestNodes.ALL, List.of(family), "demo", "--out", out);

    assertThat(call.exit()).isZero();
    assertThat(out.resolve("second/data.csv")).content().contains("extra true");
    assertThat(out.resolve("second/plot.png")).isNotEmptyFile();
    assertThat(Files.readString(out.resolve("index.html")))
        .doesNotContain("<script")
        .contains("<td>my file&lt;script&gt;alert(&quot;&amp;&quot;)&lt;/script&gt;</td>")
        .contains("<img src=\"second/plot.png\"")
        .contains("winnow open 'my file' --note ")
        .contains("winnow echo first/data.csv --extra first/data.csv --no-clip --note ");
  }
}
