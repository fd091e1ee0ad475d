package org.ddrs.generator.internal.front.link;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * A public static method, as a class file refers to it.
 *
 * @param owner the binary name of the class that the spec names, which may inherit the method
 * @param declarer that of the class which declares it, and which a stack trace shows
 */
record JavaMethod(
    String owner, String declarer, String name, String descriptor, boolean isVarArgs) {
  String qualifiedName() {
    return owner.replace('$', '.') + "." + name;
  }

  boolean runsIn(StackTraceElement frame) {
    return frame.getClassName().equals(declarer) && frame.getMethodName().equals(name);
  }

  /** Loads the class, which is initialised by the first call. */
  MethodHandle handle(ClassLoader loader) throws ReflectiveOperationException {
    return MethodHandles.publicLookup()
        .findStatic(
            Class.forName(owner, false, loader),
            name,
            MethodType.fromMethodDescriptorString(descriptor, loader));
  }
}
