package org.ddrs.generator;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.run.Deadline;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.generator.internal.back.run.Polls;
import org.ddrs.generator.internal.files.ClassCache;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.CallGraph;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.Places;
import org.ddrs.runtime.RecursionLimitException;
import org.ddrs.runtime.RewritingInterruptedException;
import org.ddrs.runtime.StepLimitException;
import org.ddrs.runtime.TermSyntaxException;

/** Evaluates terms with a system's generated code, which it compiles in memory. */
public final class Evaluator {
  /** How to evaluate. Each method gives a changed copy. */
  public static final class Options {
    /** Rewrites without limit, and prints terms. */
    public static final Options DEFAULT =
        new Options(false, false, false, OptionalLong.empty(), Optional.empty(), Optional.empty());

    private final boolean numbers;
    private final boolean arithmetic;
    private final boolean interrupts;
    private final OptionalLong maxSteps;
    private final Optional<Duration> timeout;
    private final Optional<Path> cache;

    private Options(
        boolean numbers,
        boolean arithmetic,
        boolean interrupts,
        OptionalLong maxSteps,
        Optional<Duration> timeout,
        Optional<Path> cache) {
      this.cache = cache;
      this.numbers = numbers;
      this.arithmetic = arithmetic;
      this.interrupts = interrupts;
      this.maxSteps = maxSteps;
      this.timeout = timeout;
    }

    /** Prints the value of each result, in decimal. */
    public Options withNumbers() {
      return new Options(true, arithmetic, interrupts, maxSteps, timeout, cache);
    }

    /** Proves the system's arithmetic, and computes with that in place of the rules. */
    public Options withArithmetic() {
      return new Options(numbers, true, interrupts, maxSteps, timeout, cache);
    }

    /**
     * Limits the steps for each term.
     *
     * @throws IllegalArgumentException if the limit is negative
     */
    public Options withMaxSteps(long limit) {
      if (limit < 0) {
        throw new IllegalArgumentException("the limit on steps cannot be negative");
      }
      return new Options(numbers, arithmetic, interrupts, OptionalLong.of(limit), timeout, cache);
    }

    /** Lets an interrupt of the calling thread end an evaluation. That costs a little speed. */
    public Options withInterrupts() {
      return new Options(numbers, arithmetic, true, maxSteps, timeout, cache);
    }

    /** Limits the time for each term. */
    public Options withTimeout(Duration limit) {
      return new Options(numbers, arithmetic, interrupts, maxSteps, Optional.of(limit), cache);
    }

    /**
     * Keeps compiled code in a folder, for later runs. That code is run, so others must not be able
     * to write to the folder.
     */
    public Options withCache(Path folder) {
      return new Options(numbers, arithmetic, interrupts, maxSteps, timeout, Optional.of(folder));
    }

    private boolean isMetered() {
      return maxSteps.isPresent() || timeout.isPresent();
    }
  }

  private final Method parse;
  private final Options options;
  private final Format format;

  private Evaluator(Method parse, Options options, Format format) {
    this.format = format;
    this.parse = parse;
    this.options = options;
  }

  /**
   * Generates and compiles the system's normaliser.
   *
   * @throws DdrsException if this Java has no compiler, or the system is too large for Java
   */
  public static Evaluator compile(RewriteSystem system) throws DdrsException {
    return compile(system, Options.DEFAULT);
  }

  /**
   * Generates and compiles the code that the options call for.
   *
   * @throws DdrsException also if they ask for numbers or arithmetic that the system does not have
   */
  public static Evaluator compile(RewriteSystem system, Options options) throws DdrsException {
    String input =
        List.of(options.numbers, options.arithmetic, options.interrupts, options.isMetered())
            + system.identity();
    Optional<ClassCache> cache =
        options
            .cache
            .filter(folder -> !PassSwitches.areSet())
            .map(folder -> new ClassCache(folder, input));
    Optional<ClassCache.Classes> kept = cache.flatMap(ClassCache::read);
    ClassCache.Classes classes = kept.isPresent() ? kept.get() : classes(system, options);
    if (kept.isEmpty()) {
      cache.ifPresent(place -> place.write(classes));
    }
    try {
      ClassLoader loader = MemoryCompiler.load(classes.bytes());
      if (options.interrupts) {
        // A class whose initialiser is interrupted is unusable for good.
        for (String name : classes.bytes().keySet()) {
          Class.forName(name, true, loader);
        }
      }
      Class<?> type = loader.loadClass(classes.main());
      return new Evaluator(
          options.isMetered()
              ? type.getMethod("parse", String.class, Meter.class)
              : type.getMethod("parse", String.class),
          options,
          system.format());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(classes.main(), e);
    }
  }

  private static ClassCache.Classes classes(RewriteSystem system, Options options)
      throws DdrsException {
    if (!MemoryCompiler.isAvailable()) {
      throw DdrsException.of(
          "evaluating needs a JDK, but the Java in "
              + System.getProperty("java.home")
              + " has no compiler (the module jdk.compiler)");
    }
    Backend backend = Backend.of(system);
    if (options.numbers && !backend.hasNumerals()) {
      throw DdrsException.of(
          backend.missingNumerals().stream()
              .findFirst()
              .orElse(system.name() + " has no numbers: no operator has a meaning"));
    }
    if (options.arithmetic) {
      Optional<String> missing = backend.missingArithmetic(Optional.of(Checker.of(system)));
      if (missing.isPresent()) {
        throw DdrsException.of(missing.get());
      }
    }
    // Code for Java 17 starts fastest, and a shared runtime need not be compiled.
    Target target = Target.shared("evaluated", 17, options.isMetered());
    Backend.Output output = backend.generate(target, options.arithmetic);
    // ASM reads no class file that is newer than itself.
    List<String> flags = options.interrupts ? List.of("-source", "17", "-target", "17") : List.of();
    Map<String, byte[]> compiled = MemoryCompiler.compile(output.sources(), flags);
    return new ClassCache.Classes(
        options.interrupts ? Polls.insert(compiled) : compiled,
        options.arithmetic ? output.arithmetic() : output.normaliser());
  }

  /**
   * Runs the proofs, and tells whether {@link Options#withArithmetic} can be used.
   *
   * @throws DdrsException if the system is too large to analyse
   */
  public static boolean hasArithmetic(RewriteSystem system) throws DdrsException {
    return Backend.of(system).missingArithmetic(Optional.of(Checker.of(system))).isEmpty();
  }

  /**
   * Gives the normal form of a closed term, printed; for a REC file, with no spaces.
   *
   * @param origin what a diagnostic calls the term's source, such as a file name
   * @param line the line of that source which the term starts on
   * @throws DdrsException if the text is not a term, or evaluation reaches a limit or runs out of
   *     stack or memory
   */
  public String evaluate(String term, String origin, int line) throws DdrsException {
    SourceFile source = new SourceFile(origin, term, line);
    int start = 0;
    int end = source.text().length();
    String cause;
    String note = "";
    try {
      Supplier<String> result = () -> print(normalise(source.text()));
      return options.interrupts || options.timeout.isPresent()
          ? Deadline.call(result, options.timeout.orElse(ChronoUnit.FOREVER.getDuration()))
          : result.get();
    } catch (TermSyntaxException e) {
      start = e.offset();
      end = start;
      cause = e.reason();
    } catch (NumberOutOfRangeException e) {
      cause = String.valueOf(e.getMessage());
      note = place(e);
    } catch (RecursionLimitException
        | ArithmeticException
        | StepLimitException
        | RewritingInterruptedException
        | Deadline.Missed e) {
      cause = String.valueOf(e.getMessage());
    } catch (OutOfMemoryError e) {
      cause = "out of memory; the result is too large, or the rules do not terminate";
      note = place(e);
    }
    Diagnostic fault = new Diagnostic(new Span(source, start, end), cause);
    throw DdrsException.ofRendered(List.of(fault.render(Diagnostic.Severity.ERROR) + note));
  }

  /** A line that names the operator whose rules were running, if the stack trace shows one. */
  private String place(Throwable failure) {
    for (Class<?> nested : parse.getDeclaringClass().getDeclaredClasses()) {
      for (Method method : nested.getDeclaredMethods()) {
        if (method.getReturnType() == CallGraph.class) {
          method.setAccessible(true);
          return ((CallGraph) invoke(method))
              .operatorAt(failure)
              .map(operator -> "\nnote: that happened in the rules of " + operator)
              .orElse("");
        }
      }
    }
    return "";
  }

  private String print(Object normalForm) {
    return format.spaced(
        (options.numbers ? Places.valueOf(normalForm).toBigInteger() : normalForm).toString());
  }

  private Object normalise(String term) {
    return options.isMetered()
        ? invoke(parse, term, new Meter(options.maxSteps.orElse(Long.MAX_VALUE)))
        : invoke(parse, term);
  }

  private static Object invoke(Method method, Object... arguments) {
    try {
      return requireNonNull(method.invoke(null, arguments));
    } catch (InvocationTargetException e) {
      throw Deadline.unwrap(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(method.toString(), e);
    }
  }
}
