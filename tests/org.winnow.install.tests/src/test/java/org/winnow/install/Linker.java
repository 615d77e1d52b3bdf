package org.winnow.install;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Finds what would fail to link if classes built against the signatures met another KNIME. */
final class Linker {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;

  private final Function<String, Optional<ApiType>> knime;
  private final Map<String, Optional<ApiType>> types = new HashMap<>();
  private final Set<String> problems = new TreeSet<>();

  Linker(Function<String, Optional<ApiType>> knime) {
    this.knime = knime;
  }

  Set<String> problems() {
    return problems;
  }

  /** Each declared type, supertype and member exists, and is of the same kind. */
  void checkSignature(ApiType declared) {
    ApiType real = find(declared.name()).orElse(null);
    if (real == null || !Modifier.isPublic(real.modifiers())) {
      problems.add("no public type " + declared.name());
      return;
    }
    if (Modifier.isInterface(real.modifiers() ^ declared.modifiers())) {
      problems.add("class and interface are swapped: " + real.name());
    }
    List<String> lineage = lineage(real).stream().map(ApiType::name).toList();
    declared.supertypes().stream()
        .filter(supertype -> !lineage.contains(supertype))
        .forEach(supertype -> problems.add(real.name() + " is no " + supertype));
    declared
        .members()
        .forEach(
            (member, modifiers) -> {
              // javac adds this constructor unasked; checkBundle sees whether it is called.
              if (!member.equals("<init>()void")) {
                checkMember(real, member, modifiers);
              }
            });
  }

  private void checkMember(ApiType real, String member, int declared) {
    Integer found = lookUp(real, member).orElse(null);
    if (found == null) {
      problems.add("no member " + real.name() + "." + member);
    } else if (Modifier.isStatic(found ^ declared) || ((found ^ declared) & VISIBLE) != 0) {
      problems.add("other modifiers: " + real.name() + "." + member);
    }
  }

  /**
   * Each member in use exists, each abstract method is implemented, and nothing final is extended.
   */
  void checkBundle(Collection<byte[]> classFiles) {
    List<ApiType> own = classFiles.stream().map(ApiType::read).toList();
    own.forEach(type -> types.put(type.name(), Optional.of(type)));
    for (References.Use use : References.of(classFiles).members()) {
      Optional<ApiType> owner = find(use.owner());
      if (owner.isEmpty()
          ? use.owner().startsWith("org/knime/")
          : touchesKnime(owner.get()) && lookUp(owner.get(), use.member()).isEmpty()) {
        problems.add("no member " + use.owner() + "." + use.member());
      }
    }
    own.stream().filter(this::touchesKnime).forEach(this::checkInheritance);
  }

  private void checkInheritance(ApiType type) {
    for (ApiType ancestor : lineage(type).stream().skip(1).toList()) {
      if (Modifier.isFinal(ancestor.modifiers())) {
        problems.add(type.name() + " extends the final " + ancestor.name());
      }
      ancestor
          .members()
          .forEach(
              (member, modifiers) -> {
                if (Modifier.isFinal(modifiers)
                    && (modifiers & VISIBLE) != 0
                    && type.members().containsKey(member)) {
                  problems.add(type.name() + " overrides the final " + member);
                }
                if (Modifier.isAbstract(modifiers)
                    && !Modifier.isAbstract(type.modifiers())
                    && !implemented(type, member)) {
                  problems.add(type.name() + " does not implement " + member);
                }
              });
    }
  }

  private boolean implemented(ApiType type, String member) {
    return lineage(type).stream()
        .anyMatch(
            each -> !Modifier.isAbstract(each.members().getOrDefault(member, Modifier.ABSTRACT)));
  }

  private boolean touchesKnime(ApiType type) {
    return lineage(type).stream().anyMatch(each -> each.name().startsWith("org/knime/"));
  }

  private Optional<Integer> lookUp(ApiType type, String member) {
    return (member.startsWith("<init>") ? List.of(type) : lineage(type))
        .stream()
            .filter(each -> each.members().containsKey(member))
            .filter(
                each ->
                    !each.name().startsWith("org/knime/")
                        || (each.members().get(member) & VISIBLE) != 0)
            .map(each -> each.members().get(member))
            .findFirst();
  }

  private List<ApiType> lineage(ApiType type) {
    List<ApiType> all = new ArrayList<>(List.of(type));
    type.supertypes().forEach(name -> find(name).map(this::lineage).ifPresent(all::addAll));
    return all;
  }

  private Optional<ApiType> find(String name) {
    return types.computeIfAbsent(
        name, key -> key.startsWith("java") ? fromJdk(key) : knime.apply(key));
  }

  private static Optional<ApiType> fromJdk(String name) {
    try (InputStream in =
        ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(ApiType.read(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
