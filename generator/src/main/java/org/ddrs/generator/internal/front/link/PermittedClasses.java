package org.ddrs.generator.internal.front.link;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Orders the classes that an interface permits, in the same way for a source and its class file.
 *
 * <p>With no {@code permits} clause, older compilers list them in the order in which they happened
 * to need them. A class file does not tell whether there was a clause. So classes that are all
 * inside one top-level class are put in the order of their declarations, which javac always
 * records, backwards, as the members of the nest.
 */
final class PermittedClasses {
  private static final int VERSION_OFFSET = 4;

  private PermittedClasses() {}

  static List<TypeElement> inOrder(TypeElement parent, List<TypeElement> permitted, Probe probe) {
    TypeElement top = parent;
    while (top.getEnclosingElement() instanceof TypeElement outer) {
      top = outer;
    }
    List<String> nest = new ArrayList<>();
    if (probe.sourceFile(top).isPresent()) {
      addDeclared(top, nest, probe);
    } else {
      probe.classFile(top).ifPresent(bytes -> addRecorded(bytes, nest));
      nest.add(name(top, probe));
    }
    if (!permitted.stream().allMatch(each -> nest.contains(name(each, probe)))) {
      return permitted;
    }
    return permitted.stream()
        .sorted(Comparator.comparingInt(each -> nest.indexOf(name(each, probe))))
        .toList();
  }

  private static String name(TypeElement type, Probe probe) {
    return probe.elements().getBinaryName(type).toString();
  }

  /** A class comes after those inside it. */
  private static void addDeclared(TypeElement type, List<String> nest, Probe probe) {
    ElementFilter.typesIn(type.getEnclosedElements())
        .forEach(inner -> addDeclared(inner, nest, probe));
    nest.add(name(type, probe));
  }

  private static void addRecorded(byte[] bytes, List<String> nest) {
    // The compiler has read the file, and ASM would refuse a version that is newer than itself.
    ByteBuffer.wrap(bytes).putInt(VERSION_OFFSET, Opcodes.V17);
    new ClassReader(bytes)
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public void visitNestMember(String member) {
                nest.add(0, member.replace('/', '.'));
              }
            },
            ClassReader.SKIP_CODE);
  }
}
