package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.emit.ParserNames;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/**
 * A system's generated code in each rendering that this JDK can compile, and metered. All of it
 * must be free of warnings, and of methods too large for the JIT.
 */
final class Compiled {
  static final List<Integer> RELEASES =
      Stream.of(17, 21).filter(release -> release <= Runtime.version().feature()).toList();

  private final Interpreter interpreter;
  private final String reader;
  private final List<Method> parsers = new ArrayList<>();

  Compiled(RewriteSystem system) throws Exception {
    interpreter = new Interpreter(system.spec());
    reader = ParserNames.ofAnyTerm(system.spec().signature());
    Backend backend = Backend.of(system);
    for (int release : RELEASES) {
      load(backend, target(release, false));
    }
    load(backend, target(Collections.max(RELEASES), true));
  }

  private void load(Backend backend, Target target) throws Exception {
    Backend.Output output = backend.generate(target, false);
    ClassLoader loader = MemoryCompiler.load(compile(output.sources(), target.release()));
    parsers.add(loader.loadClass(output.normaliser()).getMethod(reader, String.class));
  }

  static Target target(int release, boolean metered) {
    return Target.shared("org.test", release, metered);
  }

  static Backend.Output generate(RewriteSystem system, int release) throws DdrsException {
    return Backend.of(system).generate(target(release, false), false);
  }

  static Map<String, byte[]> compile(Map<String, String> sources, int release) {
    String options =
        "-Xlint:all -Werror -Xdoclint:all/protected -Xdoclint:html,syntax,reference --release "
            + release;
    Map<String, byte[]> classes = MemoryCompiler.compile(sources, List.of(options.split(" ")));
    classes.values().forEach(Compiled::checkMethodSizes);
    return classes;
  }

  private static void checkMethodSizes(byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    Map<String, CodeSizeEvaluator> sizes = new HashMap<>();
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] exceptions) {
            return sizes.computeIfAbsent(name + type, key -> new CodeSizeEvaluator(null));
          }
        },
        0);
    sizes.forEach(
        (name, size) ->
            assertThat(size.getMaxSize())
                .as(reader.getClassName() + "." + name)
                .isLessThanOrEqualTo(8000));
  }

  /** The normal form, on which the interpreter and every rendering must agree. */
  String normalise(String term) throws ReflectiveOperationException {
    String expected = Printer.print(interpreter.normalise(interpreter.read(term)).normalForm());
    assertThat(run(term)).as(term).isEqualTo(expected);
    return expected;
  }

  /**
   * The normal form by the generated code alone, for terms that the interpreter is too slow for.
   */
  String run(String term) throws ReflectiveOperationException {
    Set<String> results = new HashSet<>();
    Set<Integer> hashes = new HashSet<>();
    for (Method parser : parsers) {
      Object result = parser.invoke(null, term);
      results.add(result.toString());
      hashes.add(result.hashCode());
    }
    assertThat(hashes).as(term).hasSize(1);
    assertThat(results).as(term).hasSize(1);
    return results.iterator().next();
  }
}
