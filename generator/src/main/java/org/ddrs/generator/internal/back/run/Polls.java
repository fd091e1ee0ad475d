package org.ddrs.generator.internal.back.run;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes bytecode interruptible, by polling on entry to each method and before each backward jump:
 * an endless computation must do one of the two. Unlike metering, this keeps every optimisation.
 */
public final class Polls {
  /** Thrown by a poll. It has no stack trace, since the stack may be very deep. */
  public static final class Interrupted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Interrupted() {
      super("stopped by an interrupt", null, false, false);
    }
  }

  private Polls() {}

  /** The method that instrumented code calls. */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Interrupted();
    }
  }

  /** Instruments classes, which are given and returned as bytes by name. */
  public static Map<String, byte[]> insert(Map<String, byte[]> classes) {
    Map<String, byte[]> changed = new TreeMap<>();
    classes.forEach((name, bytes) -> changed.put(name, insert(bytes)));
    return changed;
  }

  private static byte[] insert(byte[] bytes) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(bytes)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String type, String signature, String[] exceptions) {
                MethodVisitor next = super.visitMethod(access, name, type, signature, exceptions);
                return name.equals("<init>") ? next : new Inserter(next);
              }
            },
            0);
    return writer.toByteArray();
  }

  /** A poll leaves the operand stack alone, so the method's frames and sizes stay right. */
  private static final class Inserter extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    Inserter(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      writePoll();
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        writePoll();
      }
      super.visitJumpInsn(opcode, target);
    }

    private void writePoll() {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(Polls.class), "poll", "()V", false);
    }
  }
}
