package org.winnow.nodes.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;
import org.winnow.nodes.family.DemoStep;

/** What hosts rely on in every declaration. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.winnow.nodes.Catalog#nodes")
record DeclarationContractTest(Node node) {
  private static final String FLAG = "[a-z][a-z0-9]*(-[a-z0-9]+)*";

  @Test
  void namesAreDistinctAndFitACommandLine() {
    assertThat(node.command()).matches(FLAG);
    assertThat(node.settings())
        .extracting(Setting::key)
        .doesNotHaveDuplicates()
        .allMatch(key -> key.matches(FLAG))
        .doesNotContain("out", "help", "threads", "version", "no-plot");
    assertThat(node.outputs()).extracting(Output::name).doesNotHaveDuplicates().isNotEmpty();
    assertThat(node.inputs()).extracting(Input::name).doesNotHaveDuplicates();
    assertThat(node.inputs()).extracting(Input::optional).isSorted();
  }

  @Test
  void everythingHasHelp() {
    assertThat(node.summary()).endsWith(".");
    assertThat(node.description()).isNotEmpty();
    node.settings().forEach(s -> assertThat(s.help()).as(s.key()).isNotBlank());
    node.inputs().forEach(input -> assertThat(input.help()).as(input.name()).isNotBlank());
    for (Output<?> output : node.outputs()) {
      assertThat(output.help()).as(output.name()).isNotBlank();
      output.fields().forEach(field -> assertThat(field.help()).as(field.name()).isNotBlank());
    }
  }

  @Test
  void aMissingKeyTakesAValidDefault() {
    assertThatCode(() -> node.validate(Settings.DEFAULTS)).doesNotThrowAnyException();
  }

  @Test
  void theDemonstrationFeedsItToTheOtherContracts() {
    List<DemoStep> steps = Catalog.families().stream().flatMap(f -> f.demo().stream()).toList();
    assertThat(steps).extracting(DemoStep::command).contains(node.command());
    assertThat(steps).extracting(DemoStep::name).doesNotHaveDuplicates();
  }
}
