package org.ddrs.generator;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.ddrs.generator.internal.emit.Target;
import org.ddrs.generator.internal.run.MemoryCompiler;
import org.ddrs.generator.internal.source.Diagnostic;
import org.ddrs.generator.internal.source.SourceFile;
import org.ddrs.generator.internal.source.Span;
import org.ddrs.runtime.Node;
import org.ddrs.runtime.RecursionLimitException;
import org.ddrs.runtime.TermSyntaxException;

/** Evaluates terms with a system's generated code, which it compiles in memory. */
public final class Evaluator {
  /** The oldest rendering starts soonest, and the generator's own runtime needs no compiling. */
  private static final Target TARGET = new Target("evaluated", Node.class.getPackageName(), 17);

  private final Method parse;

  private Evaluator(Method parse) {
    this.parse = parse;
  }

  /**
   * Generates and compiles the system's normaliser.
   *
   * @throws DdrsException if this Java has no compiler, or the system is too large for Java
   */
  public static Evaluator compile(RewriteSystem system) throws DdrsException {
    if (!MemoryCompiler.isAvailable()) {
      throw DdrsException.of("evaluating needs a JDK, but this Java has no compiler");
    }
    Backend.Output output = Backend.generate(system.spec(), TARGET);
    ClassLoader loader = MemoryCompiler.load(MemoryCompiler.compile(output.sources(), List.of()));
    try {
      return new Evaluator(loader.loadClass(output.normaliser()).getMethod("parse", String.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(output.normaliser(), e);
    }
  }

  /**
   * Gives the normal form of a closed term, printed.
   *
   * @param origin what a diagnostic calls the term's source, such as a file name
   * @param line the line of that source which the term starts on
   * @throws DdrsException if the text is not a term, or evaluation runs out of stack or memory
   */
  public String evaluate(String term, String origin, int line) throws DdrsException {
    SourceFile source = new SourceFile(origin, term, line);
    int start = 0;
    int end = source.text().length();
    String cause;
    try {
      return normalise(source.text()).toString();
    } catch (TermSyntaxException e) {
      start = e.offset();
      end = start;
      cause = e.reason();
    } catch (RecursionLimitException e) {
      cause = String.valueOf(e.getMessage());
    } catch (OutOfMemoryError e) {
      cause = "out of memory; the result is too large, or the rules do not terminate";
    }
    throw DdrsException.of(List.of(new Diagnostic(new Span(source, start, end), cause)));
  }

  private Object normalise(String term) {
    try {
      return requireNonNull(parse.invoke(null, term));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError(parse.toString(), e);
    }
  }
}
