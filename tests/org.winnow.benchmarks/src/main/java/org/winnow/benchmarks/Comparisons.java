package org.winnow.benchmarks;

import java.io.File;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the comparisons among the compiled classes. */
final class Comparisons {
  private static final String PACKAGE = "org.winnow.benchmarks.comparisons";

  private Comparisons() {}

  static SortedMap<String, Comparison<?>> byName() {
    SortedMap<String, Comparison<?>> found = new TreeMap<>();
    try {
      File folder = new File(Objects.requireNonNull(Main.class.getResource("comparisons")).toURI());
      for (String file :
          Objects.requireNonNull(folder.list((dir, f) -> f.matches("\\w+\\.class")))) {
        String simpleName = file.replace(".class", "");
        Class<?> type = Class.forName(PACKAGE + "." + simpleName);
        if (Comparison.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
          String name = simpleName.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
          found.put(name, (Comparison<?>) type.getConstructor().newInstance());
        }
      }
    } catch (ReflectiveOperationException | URISyntaxException e) {
      throw new IllegalStateException("Cannot load the comparisons", e);
    }
    return found;
  }
}
