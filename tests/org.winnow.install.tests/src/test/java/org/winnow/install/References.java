package org.winnow.install;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** The types that some class files name, and the fields and methods that they declare or use. */
record References(Set<String> types, Set<References.Use> members) {
  record Use(String owner, String member) {}

  static References of(Collection<byte[]> classFiles) {
    References found = new References(new TreeSet<>(), new HashSet<>());
    Remapper collector =
        new Remapper() {
          @Override
          public String map(String type) {
            found.types.add(type);
            return type;
          }

          @Override
          public String mapMethodName(String owner, String name, String descriptor) {
            found.members.add(new Use(owner, ApiType.member(name, descriptor)));
            return name;
          }

          @Override
          public String mapFieldName(String owner, String name, String descriptor) {
            return mapMethodName(owner, name, descriptor);
          }
        };
    for (byte[] classFile : classFiles) {
      new ClassReader(classFile).accept(new ClassRemapper(new ClassNode(), collector), 0);
    }
    return found;
  }
}
