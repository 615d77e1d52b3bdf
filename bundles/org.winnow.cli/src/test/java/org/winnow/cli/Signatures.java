package org.winnow.cli;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program can rely on in a class, as lines that no compatible change takes away. */
final class Signatures {
  private Signatures() {}

  static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers());
  }

  /** Types are named without their package if it is the JDK's or the class's own. */
  static Set<String> of(Class<?> type) {
    List<String> lines = new ArrayList<>();
    supertypes(type).forEach(above -> lines.add("is " + above.getName()));
    Stream.of(type.getConstructors()).forEach(each -> lines.add("new" + parameters(each)));
    Stream.of(type.getFields()).forEach(field -> lines.add(line(field)));
    Stream.of(type.getMethods())
        .filter(Signatures::isOwn)
        .forEach(method -> lines.add(line(method)));
    if (type.isInterface() && !type.isSealed()) {
      // One line, so that a further abstract method, which would break implementations, changes it.
      lines.add(
          Stream.of(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(Method::getName)
              .sorted()
              .collect(Collectors.joining(",", "to implement {", "}")));
    }
    String packages =
        "\\b(java(\\.[a-z]+)+|" + type.getPackageName() + ")\\.(?=[A-Z])|org\\.winnow\\.";
    return lines.stream()
        .map(line -> line.replaceAll(packages, "").replace(", ", ","))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(above -> above != Object.class && above != Record.class && above != Enum.class)
        .flatMap(above -> Stream.concat(Stream.of(above), supertypes(above)))
        .filter(Signatures::isPublic);
  }

  /** Leaves out what the JDK declares, and what every object or enum has. */
  private static boolean isOwn(Method method) {
    Class<?> owner = method.getDeclaringClass();
    String call = method.getName() + parameters(method);
    return owner.getName().startsWith("org.winnow.")
        && !method.isSynthetic()
        && !Set.of("equals(java.lang.Object)", "hashCode()", "toString()").contains(call)
        && !(owner.isEnum() && Set.of("values()", "valueOf(java.lang.String)").contains(call));
  }

  private static String line(Field field) {
    return field.isEnumConstant()
        ? field.getName()
        : name(field) + " " + field.getGenericType().getTypeName();
  }

  private static String line(Method method) {
    return name(method) + parameters(method) + " " + method.getGenericReturnType().getTypeName();
  }

  private static String name(Member member) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + member.getName();
  }

  private static String parameters(Executable executable) {
    String list = join(executable.getGenericParameterTypes());
    String thrown = join(executable.getGenericExceptionTypes());
    return "("
        + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String join(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(","));
  }
}
