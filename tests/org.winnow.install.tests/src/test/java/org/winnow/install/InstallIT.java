package org.winnow.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.BundleWiring;

/** The bundle as the p2 director installed it from the site's zip, in an Equinox without KNIME. */
class InstallIT {
  private static Framework equinox;
  private static Bundle bundle;
  private static Map<String, byte[]> libraries;

  @BeforeAll
  static void startEquinox(@TempDir Path storage) throws Exception {
    equinox =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage",
                    storage.toString(),
                    "osgi.compatibility.bootdelegation",
                    "false"));
    equinox.start();
    install("org.knime.core");
    bundle = install("org.winnow.knime");
    bundle.start();
    libraries =
        Installation.entries(
            Installation.plugin("org.winnow.knime"), name -> name.endsWith(".jar"));
  }

  private static Bundle install(String name) throws Exception {
    return equinox.getBundleContext().installBundle(Installation.plugin(name).toUri().toString());
  }

  @AfterAll
  static void stopEquinox() throws Exception {
    equinox.stop();
    equinox.waitForStop(10_000);
  }

  @Test
  void siteShipsOurBundleAndNoSignature() throws IOException {
    Path site = Path.of(System.getProperty("winnow.site"));
    assertThat(Installation.entries(site, name -> name.startsWith("plugins/")).keySet())
        .singleElement()
        .asString()
        .startsWith("plugins/org.winnow.knime_");
    assertThat(bundle.findEntries("org/knime", "*", true)).isNull();
    assertThat(libraries.keySet()).noneMatch(name -> name.contains("signatures"));
  }

  @Test
  void manifestNamesEveryRuntimeDependency() {
    assertThat(bundle.getHeaders().get("Bundle-ClassPath").split("\\s*,\\s*"))
        .filteredOn(entry -> !entry.equals("."))
        .as("Bundle-ClassPath in bundles/org.winnow.knime/META-INF/MANIFEST.MF")
        .containsExactlyInAnyOrderElementsOf(libraries.keySet());
  }

  @Test
  void featureNamesTheLicenceOfEveryLibrary() throws IOException {
    String feature =
        Files.readString(
            Installation.find("features", "org.winnow.feature").resolve("feature.xml"));
    List<String> listed =
        Pattern.compile("[\\w.-]+\\.jar")
            .matcher(feature)
            .results()
            .map(match -> "lib/" + match.group())
            .toList();
    assertThat(listed)
        .as("libraries in features/org.winnow.feature/feature.xml")
        .containsExactlyInAnyOrderElementsOf(
            libraries.keySet().stream()
                .filter(name -> !name.startsWith("lib/org.winnow."))
                .toList());
  }

  @Test
  void everyClassThatWinnowNamesIsVisibleToTheBundle() throws IOException {
    Set<String> named = new TreeSet<>();
    for (Map.Entry<String, byte[]> library : libraries.entrySet()) {
      if (library.getKey().startsWith("lib/org.winnow.")) {
        named.addAll(
            References.of(
                    Installation.entries(
                            new ByteArrayInputStream(library.getValue()),
                            name -> name.endsWith(".class"))
                        .values())
                .types());
      }
    }
    named.addAll(
        References.of(
                Installation.entries(
                        Installation.plugin("org.winnow.knime"), name -> name.endsWith(".class"))
                    .values())
            .types());
    // Annotations are never loaded.
    named.removeIf(type -> type.startsWith("org/jspecify/"));
    assertThat(named).contains("org/jfree/chart/JFreeChart", "org/knime/core/node/NodeModel");
    assertThat(named).filteredOn(type -> !loads(type.replace('/', '.'))).isEmpty();
  }

  @Test
  void everyRegisteredFactoryLoads() throws IOException {
    String registry =
        new String(
            Installation.entries(Installation.plugin("org.winnow.knime"), "plugin.xml"::equals)
                .get("plugin.xml"),
            UTF_8);
    assertThat(
            Pattern.compile("factory-class=\"(.*?)\"")
                .matcher(registry)
                .results()
                .map(match -> match.group(1)))
        .isNotEmpty()
        .allMatch(InstallIT::loads);
  }

  @Test
  void fourierTransformFindsItsOwnDependencies() throws Exception {
    Class<?> fft = bundle.loadClass("org.jtransforms.fft.DoubleFFT_1D");
    double[] values = {1, 1, 1, 1};
    fft.getMethod("realForward", double[].class)
        .invoke(fft.getConstructor(long.class).newInstance(4), values);
    assertThat(values).containsExactly(4, 0, 0, 0);
  }

  private static boolean loads(String name) {
    try {
      Class.forName(name, false, bundle.adapt(BundleWiring.class).getClassLoader());
      return true;
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return false;
    }
  }
}
