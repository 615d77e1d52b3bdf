package org.winnow.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** KNIME's classes as its source declares them, parsed and never compiled. */
final class SourceApi {
  private static final Map<String, Integer> MODIFIERS =
      Map.of(
          "public",
          Modifier.PUBLIC,
          "protected",
          Modifier.PROTECTED,
          "private",
          Modifier.PRIVATE,
          "static",
          Modifier.STATIC,
          "final",
          Modifier.FINAL,
          "abstract",
          Modifier.ABSTRACT);

  private final Map<String, Path> files = new HashMap<>();
  private final Map<String, ApiType> parsed = new HashMap<>();

  SourceApi(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      all.forEach(
          file -> {
            String path = file.toString().replace('\\', '/');
            if (path.endsWith(".java") && path.contains("/org/knime/")) {
              files.put(path.substring(path.lastIndexOf("org/knime/")).replace(".java", ""), file);
            }
          });
    }
  }

  Optional<ApiType> find(String name) {
    String outer = name.replaceAll("\\$.*", "");
    if (!parsed.containsKey(outer) && files.containsKey(outer)) {
      CompilationUnitTree unit = parse(files.get(outer));
      for (Tree tree : unit.getTypeDecls()) {
        if (tree instanceof ClassTree type) {
          add(unit, outer.replaceAll("\\w+$", "") + type.getSimpleName(), type);
        }
      }
    }
    return Optional.ofNullable(parsed.get(name));
  }

  private static CompilationUnitTree parse(Path file) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
      // A body in a newer Java's syntax may not parse; the declarations around it still do.
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null, manager, problem -> {}, null, null, manager.getJavaFileObjects(file));
      return task.parse().iterator().next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(CompilationUnitTree unit, String name, ClassTree type) {
    int kind = type.getKind() == Tree.Kind.INTERFACE ? Modifier.INTERFACE | Modifier.ABSTRACT : 0;
    Map<String, Integer> members = new HashMap<>();
    for (Tree tree : type.getMembers()) {
      if (tree instanceof ClassTree inner) {
        add(unit, name + "$" + inner.getSimpleName(), inner);
      } else if (tree instanceof VariableTree field) {
        members.put(
            field.getName() + ":" + erased(field.getType(), List.of()), bits(field.getModifiers()));
      } else if (tree instanceof MethodTree method) {
        int implied =
            kind == 0 ? 0 : Modifier.PUBLIC | (method.getBody() == null ? Modifier.ABSTRACT : 0);
        members.put(member(type, method), bits(method.getModifiers()) | implied);
      }
    }
    if (kind == 0 && members.keySet().stream().noneMatch(member -> member.startsWith("<init>"))) {
      members.put("<init>()void", Modifier.PUBLIC);
    }
    List<String> supertypes = new ArrayList<>();
    supertypes.add(
        type.getExtendsClause() == null
            ? "java/lang/Object"
            : resolve(unit, name, type.getExtendsClause()));
    type.getImplementsClause().forEach(tree -> supertypes.add(resolve(unit, name, tree)));
    parsed.put(name, new ApiType(name, bits(type.getModifiers()) | kind, supertypes, members));
  }

  private String resolve(CompilationUnitTree unit, String user, Tree type) {
    String simple = erased(type, List.of());
    for (var line : unit.getImports()) {
      String imported = line.getQualifiedIdentifier().toString();
      if (imported.endsWith("." + simple)) {
        return imported.replace('.', '/');
      }
    }
    String sibling = user.replaceAll("[^/]+$", "") + simple;
    if (files.containsKey(sibling)) {
      return sibling;
    }
    String outer = user.replaceAll("\\$.*", "");
    boolean inJavaLang = Object.class.getResource(simple + ".class") != null;
    return inJavaLang ? "java/lang/" + simple : outer + "$" + simple;
  }

  private static String member(ClassTree type, MethodTree method) {
    List<TypeParameterTree> variables = new ArrayList<>(method.getTypeParameters());
    variables.addAll(type.getTypeParameters());
    String result =
        method.getReturnType() == null ? "void" : erased(method.getReturnType(), variables);
    return method.getParameters().stream()
        .map(parameter -> erased(parameter.getType(), variables))
        .collect(joining(",", method.getName() + "(", ")" + result));
  }

  private static String erased(Tree type, List<TypeParameterTree> variables) {
    String simple =
        type.toString().replace("...", "[]").replaceAll("<.*>", "").replaceAll(".*[. ]", "");
    for (TypeParameterTree variable : variables) {
      if (variable.getName().contentEquals(simple)) {
        return variable.getBounds().isEmpty()
            ? "Object"
            : erased(variable.getBounds().get(0), List.of());
      }
    }
    return simple;
  }

  private static int bits(ModifiersTree modifiers) {
    return modifiers.getFlags().stream()
        .mapToInt(flag -> MODIFIERS.getOrDefault(flag.toString(), 0))
        .sum();
  }
}
