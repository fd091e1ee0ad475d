package org.ddrs.generator;

import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.run.Deadline;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.generator.internal.back.run.Polls;
import org.ddrs.generator.internal.back.run.Reflection;
import org.ddrs.generator.internal.files.ClassCache;
import org.ddrs.generator.internal.front.link.Linkage;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.CallGraph;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.RecursionLimitException;
import org.ddrs.runtime.RewritingInterruptedException;
import org.ddrs.runtime.StepLimitException;
import org.ddrs.runtime.TermSyntaxException;

/** A system's generated code, compiled in memory, and what each of its failures means. */
final class LoadedSystem {
  /** Stands for "no time limit" where a computation must still heed interrupts. */
  static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

  /** A computation has ended with no result, for a reason that lies in the spec or the term. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    private final String note;

    private Failure(String cause, String note) {
      super(cause, null, false, false);
      this.note = note;
    }

    /** The diagnostic, at the term that was being evaluated. */
    String render(Span term) {
      return new Diagnostic(term, String.valueOf(getMessage())).render(Diagnostic.Severity.ERROR)
          + note;
    }
  }

  private final Linkage linkage;
  private final Class<?> main;

  private LoadedSystem(Linkage linkage, Class<?> main) {
    this.linkage = linkage;
    this.main = main;
  }

  /** Code for Java 17 starts fastest, and a shared runtime need not be compiled. */
  static Target target(boolean isMetered) {
    return Target.shared("evaluated", 17, isMetered);
  }

  /** The back end for a system, if this Java can compile what that writes. */
  static Backend backend(RewriteSystem system) throws DdrsException {
    if (!MemoryCompiler.isAvailable()) {
      throw DdrsException.of(
          "evaluating needs a JDK, but the Java in "
              + System.getProperty("java.home")
              + " has no compiler (the module jdk.compiler)");
    }
    return Backend.of(system);
  }

  /** Gives the bytes of each class by its name. With polls, an interrupt stops that code. */
  static Map<String, byte[]> compile(Backend.Output output, Linkage linkage, boolean withPolls) {
    // ASM reads no class file that is newer than itself.
    List<String> flags = withPolls ? List.of("-source", "17", "-target", "17") : List.of();
    Map<String, byte[]> compiled =
        MemoryCompiler.compile(output.sources(), flags, linkage.classPath().entries());
    return withPolls ? Polls.insert(compiled) : compiled;
  }

  static LoadedSystem load(ClassCache.Classes classes, Linkage linkage, boolean hasPolls) {
    ClassLoader loader = MemoryCompiler.load(classes.bytes(), linkage.classPath().loader());
    if (hasPolls) {
      // A class whose initialiser is interrupted is unusable for good.
      classes.bytes().keySet().forEach(name -> type(name, loader));
    }
    return new LoadedSystem(linkage, type(classes.main(), loader));
  }

  /** One of the generated classes. */
  Class<?> type(String name) {
    return type(name, main.getClassLoader());
  }

  private static Class<?> type(String name, ClassLoader loader) {
    try {
      return Class.forName(name, true, loader);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  /** The class with {@code parse}. */
  Class<?> main() {
    return main;
  }

  /**
   * Runs a computation that calls the code. With a limit, it runs on a thread of its own.
   *
   * @throws TermSyntaxException if it does, since only the caller knows the text
   */
  <T> T run(Supplier<T> computation, Optional<Duration> limit) throws Failure {
    // An extern that uses a ServiceLoader looks there. A new thread inherits it.
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    thread.setContextClassLoader(linkage.classPath().loader());
    try {
      return limit.isPresent() ? Deadline.call(computation, limit.get()) : computation.get();
    } catch (TermSyntaxException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      throw new Failure(
          "out of memory; the result is too large, or the rules do not terminate", place(e));
    } catch (RuntimeException | Error e) {
      throw explain(e).orElseThrow(() -> Deadline.unchecked(e));
    } finally {
      thread.setContextClassLoader(context);
    }
  }

  /** Empty for what can only be a defect in ddrs. */
  private Optional<Failure> explain(Throwable thrown) {
    Throwable failure =
        thrown instanceof UndeclaredThrowableException
                || thrown instanceof ExceptionInInitializerError
            ? Objects.requireNonNullElse(thrown.getCause(), thrown)
            : thrown;
    Optional<String> java =
        thrown instanceof ExceptionInInitializerError
            ? Optional.of("a static initialiser")
            : linkage.thrower(failure).map(method -> "the extern " + method);
    if (java.isPresent()) {
      return Optional.of(new Failure(java.get() + " threw " + failure, place(failure)));
    }
    if (failure instanceof NumberOutOfRangeException) {
      return Optional.of(new Failure(String.valueOf(failure.getMessage()), place(failure)));
    }
    if (Stream.of(
            RecursionLimitException.class,
            ArithmeticException.class,
            StepLimitException.class,
            RewritingInterruptedException.class,
            Deadline.Missed.class)
        .anyMatch(kind -> kind.isInstance(failure))) {
      return Optional.of(new Failure(String.valueOf(failure.getMessage()), ""));
    }
    // Such as a class that an extern needs and cannot find, or the equals of a type.
    return linkage.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Failure("the Java that the spec names has failed: " + failure, place(failure)));
  }

  /** A line that names the operator whose rules were running, if the stack trace shows one. */
  private String place(Throwable failure) {
    for (Class<?> nested : main.getDeclaredClasses()) {
      for (Method method : nested.getDeclaredMethods()) {
        if (method.getReturnType() == CallGraph.class) {
          method.setAccessible(true);
          return ((CallGraph) Reflection.invoke(method, null))
              .operatorAt(failure)
              .map(operator -> "\nnote: that happened in the rules of " + operator)
              .orElse("");
        }
      }
    }
    return "";
  }
}
