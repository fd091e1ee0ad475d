package org.ddrs.generator;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.ddrs.generator.internal.back.emit.ParserNames;
import org.ddrs.generator.internal.back.run.Reflection;
import org.ddrs.generator.internal.files.ClassCache;
import org.ddrs.generator.internal.front.link.Linkage;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.Node;
import org.ddrs.runtime.Places;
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

  private final LoadedSystem code;
  private final Method parse;
  private final Options options;
  private final Format format;

  private Evaluator(LoadedSystem code, Options options, RewriteSystem system) {
    String reader = ParserNames.ofAnyTerm(system.spec().signature());
    this.code = code;
    this.format = system.format();
    this.parse =
        options.isMetered()
            ? Reflection.method(code.main(), reader, String.class, Meter.class)
            : Reflection.method(code.main(), reader, String.class);
    this.options = options;
  }

  /**
   * Generates and compiles the system's normaliser.
   *
   * @throws DdrsException if this Java has no compiler, a class that the spec names was not found,
   *     or the system is too large for Java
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
    Linkage linkage = system.linkage();
    String input =
        List.of(options.numbers, options.arithmetic, options.interrupts, options.isMetered())
            + linkage.identity()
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
    LoadedSystem code =
        new LoadedSystem(classes.bytes(), classes.main(), linkage, options.interrupts);
    return new Evaluator(code, options, system);
  }

  private static ClassCache.Classes classes(RewriteSystem system, Options options)
      throws DdrsException {
    Backend backend = LoadedSystem.backend(system);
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
    Backend.Output output =
        backend.generate(LoadedSystem.target(options.isMetered()), options.arithmetic);
    return new ClassCache.Classes(
        LoadedSystem.compile(output, system.linkage(), options.interrupts),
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
   * Gives the normal form of a closed term, printed; for a REC file, with no spaces. A value is
   * printed as its literal.
   *
   * @param origin what a diagnostic calls the term's source, such as a file name
   * @param line the line of that source which the term starts on
   * @throws DdrsException if the text is not a term, or evaluation reaches a limit, runs out of
   *     stack or memory, or ends in an exception of a function or an extern
   */
  public String evaluate(String term, String origin, int line) throws DdrsException {
    SourceFile source = new SourceFile(origin, term, line);
    Optional<Duration> limit =
        options.timeout.or(
            () -> Optional.of(LoadedSystem.FOREVER).filter(any -> options.interrupts));
    try {
      return code.run(() -> print(normalise(source.text())), limit);
    } catch (TermSyntaxException e) {
      throw DdrsException.of(List.of(new Diagnostic(source.at(e.offset()), e.reason())));
    } catch (LoadedSystem.Failure e) {
      throw DdrsException.ofRendered(List.of(e.render(source.whole())));
    }
  }

  private String print(Object result) {
    if (!(result instanceof Node)) {
      return LiteralType.print(result);
    }
    return format.spaced(
        (options.numbers ? Places.valueOf(result).toBigInteger() : result).toString());
  }

  private Object normalise(String term) {
    return options.isMetered()
        ? Reflection.invoke(parse, null, term, new Meter(options.maxSteps.orElse(Long.MAX_VALUE)))
        : Reflection.invoke(parse, null, term);
  }
}
