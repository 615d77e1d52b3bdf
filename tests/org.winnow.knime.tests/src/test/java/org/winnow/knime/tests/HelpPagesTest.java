package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.api.Test;

@NeedsKnime
class HelpPagesTest {
  @Test
  void everyRegisteredNodeHasAValidPageAndAnIcon() throws Exception {
    Properties faults = new Bench("help").drive("help org.winnow.knime pages");
    assertThat(faults).containsKey("help.org.winnow.knime.nodes.SvdDenoiserNodeFactory");
    assertThat(faults).allSatisfy((node, fault) -> assertThat(fault).as("%s", node).isEqualTo(""));
  }
}
