package org.winnow.install;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Our signatures, and all that the bundle refers to, exist in real KNIME. */
class LinkageIT {
  private static final String MODEL = "org/knime/core/node/NodeModel";

  @Test
  @EnabledIfSystemProperty(
      named = "knime.home",
      matches = ".+",
      disabledReason = "needs -Dknime.home")
  void linksAgainstInstalledKnime(@TempDir Path scratch) throws IOException {
    try (InstalledApi knime =
        new InstalledApi(Path.of(System.getProperty("knime.home")), scratch)) {
      assertThat(problems(knime::find, "org/")).isEmpty();
    }
  }

  @Test
  @EnabledIfSystemProperty(
      named = "knime.source",
      matches = ".+",
      disabledReason = "needs -Dknime.source")
  void linksAgainstKnimeSource() throws IOException {
    for (String folder : System.getProperty("knime.source").split(",")) {
      assertThat(problems(new SourceApi(Path.of(folder))::find, "org/knime/")).as(folder).isEmpty();
    }
  }

  @Test
  void noticesRemovedAddedAndFinalMethods() throws IOException {
    Map<String, ApiType> knime =
        classes("org.knime.core").stream()
            .map(ApiType::read)
            .collect(toMap(ApiType::name, type -> type));
    assertThat(problems(name -> Optional.ofNullable(knime.get(name)), "org/")).isEmpty();

    Map<String, Integer> model = knime.get(MODEL).members();
    model.remove("setWarningMessage(String)void");
    model.put("added()void", Modifier.PROTECTED | Modifier.ABSTRACT);
    model.put("reset()void", Modifier.PROTECTED | Modifier.FINAL);

    assertThat(problems(name -> Optional.ofNullable(knime.get(name)), "org/"))
        .contains("no member " + MODEL + ".setWarningMessage(String)void")
        .anyMatch(problem -> problem.matches("no member org/winnow/.*setWarningMessage.*"))
        .anyMatch(problem -> problem.endsWith("does not implement added()void"))
        .anyMatch(problem -> problem.endsWith("overrides the final reset()void"));
  }

  private static Set<String> problems(Function<String, Optional<ApiType>> knime, String prefix)
      throws IOException {
    Linker linker = new Linker(knime);
    classes("org.knime.core").stream()
        .map(ApiType::read)
        .filter(signature -> signature.name().startsWith(prefix))
        .forEach(linker::checkSignature);
    linker.checkBundle(classes("org.winnow.knime"));
    return linker.problems();
  }

  private static Collection<byte[]> classes(String plugin) throws IOException {
    return Installation.entries(Installation.plugin(plugin), name -> name.endsWith(".class"))
        .values();
  }
}
