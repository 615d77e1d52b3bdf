package org.winnow.install;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * A class as the linker sees it. Members map to their modifiers, and are written {@code
 * name(A,B)Result} or {@code name:Type} with erased simple names, which source can give too.
 */
record ApiType(String name, int modifiers, List<String> supertypes, Map<String, Integer> members) {

  static ApiType read(byte[] classFile) {
    ClassNode node = new ClassNode();
    new ClassReader(classFile).accept(node, ClassReader.SKIP_CODE);
    List<String> supertypes = new ArrayList<>(node.interfaces);
    if (node.superName != null) {
      supertypes.add(0, node.superName);
    }
    Map<String, Integer> members = new HashMap<>();
    node.fields.forEach(field -> members.put(member(field.name, field.desc), field.access));
    node.methods.forEach(method -> members.put(member(method.name, method.desc), method.access));
    return new ApiType(node.name, node.access, supertypes, members);
  }

  static String member(String name, String descriptor) {
    if (!descriptor.startsWith("(")) {
      return name + ":" + simple(Type.getType(descriptor));
    }
    return Arrays.stream(Type.getArgumentTypes(descriptor))
        .map(ApiType::simple)
        .collect(joining(",", name + "(", ")" + simple(Type.getReturnType(descriptor))));
  }

  private static String simple(Type type) {
    return type.getClassName().replaceAll(".*[.$]", "");
  }
}
