package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.api.Test;

@NeedsKnime
class CancelTest {
  @Test
  void aCancelledNodeStopsAndCanRunAgain() throws Exception {
    Bench bench = new Bench("cancel");
    Signals.write(bench.file("in.csv"), Signals.spectrum(100_000, 1));
    Properties report =
        bench.drive(
            "new workflow\n"
                + Scripts.csvReader("reader", "in.csv")
                + Scripts.winnow("denoiser", "SvdDenoiser")
                + """
                connect reader 1 denoiser 1
                set denoiser rows=25000 rank=150
                cancel denoiser 2000 millis
                states cancelled
                set denoiser rows=20 rank=1
                execute
                states again
                """);
    assertThat(report.getProperty("cancelled.denoiser.state")).isEqualTo("CONFIGURED");
    assertThat(report.getProperty("cancelled.denoiser.message")).isEqualTo("Execution canceled");
    assertThat(report.getProperty("again.unfinished")).isEmpty();
  }
}
