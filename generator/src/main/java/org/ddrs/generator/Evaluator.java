package org.ddrs.generator;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.ddrs.generator.internal.back.emit.ParserNames;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.run.Polls;
import org.ddrs.generator.internal.back.run.Reflection;
import org.ddrs.generator.internal.files.ClassCache;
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
    /**
     * Has no limit, and prints terms. Where the system has proved arithmetic, or one that it uses
     * has, that takes the large operands.
     */
    public static final Options DEFAULT =
        new Options(Set.of(), OptionalLong.empty(), Optional.empty(), Optional.empty());

    private enum Flag {
      NUMBERS,
      ARITHMETIC,
      RULES,
      INTERRUPTS
    }

    private final Set<Flag> flags;
    private final OptionalLong maxSteps;
    private final Optional<Duration> timeout;
    private final Optional<Path> cache;

    private Options(
        Set<Flag> flags, OptionalLong maxSteps, Optional<Duration> timeout, Optional<Path> cache) {
      this.flags = flags;
      this.maxSteps = maxSteps;
      this.timeout = timeout;
      this.cache = cache;
    }

    private Options with(Flag flag) {
      Set<Flag> more = EnumSet.of(flag);
      more.addAll(flags);
      return new Options(more, maxSteps, timeout, cache);
    }

    private boolean has(Flag flag) {
      return flags.contains(flag);
    }

    /** Prints the value of each result, in decimal. */
    public Options withNumbers() {
      return with(Flag.NUMBERS);
    }

    /** Proves the system's arithmetic, and computes with that in place of the rules. */
    public Options withArithmetic() {
      return with(Flag.ARITHMETIC);
    }

    /** Rewrites at every size, and so runs no proof. {@link #withArithmetic} overrides this. */
    public Options withRules() {
      return with(Flag.RULES);
    }

    /**
     * Limits the steps for each term. The rules then take every step, at any size.
     *
     * @throws IllegalArgumentException if the limit is negative
     */
    public Options withMaxSteps(long limit) {
      if (limit < 0) {
        throw new IllegalArgumentException("the limit on steps cannot be negative");
      }
      return new Options(flags, OptionalLong.of(limit), timeout, cache);
    }

    /** Lets an interrupt of the calling thread end an evaluation. That costs a little speed. */
    public Options withInterrupts() {
      return with(Flag.INTERRUPTS);
    }

    /** Limits the time for each term. */
    public Options withTimeout(Duration limit) {
      return new Options(flags, maxSteps, Optional.of(limit), cache);
    }

    /**
     * Keeps compiled code in a folder, for later runs. That code is run, so others must not be able
     * to write to the folder.
     */
    public Options withCache(Path folder) {
      return new Options(flags, maxSteps, timeout, Optional.of(folder));
    }

    /** Whether the code must poll for an interrupt. Metered code heeds a time limit by itself. */
    private boolean needsPolls(boolean isMetered) {
      return has(Flag.INTERRUPTS) || (timeout.isPresent() && !isMetered);
    }

    /** Whether a normaliser may hand large operands to proved arithmetic. */
    private boolean handsOver() {
      return !has(Flag.RULES) && !has(Flag.ARITHMETIC) && maxSteps.isEmpty();
    }
  }

  private final LoadedSystem code;
  private final Method parse;
  private final Options options;
  private final Format format;

  private Evaluator(LoadedSystem code, Method parse, Options options, Format format) {
    this.code = code;
    this.parse = parse;
    this.options = options;
    this.format = format;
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
    ClassCache.Classes classes = cached(system, options);
    LoadedSystem code =
        new LoadedSystem(
            classes.bytes(),
            classes.main(),
            system.linkage(),
            options.needsPolls(classes.isMetered()));
    String reader = ParserNames.ofAnyTerm(system.spec().signature());
    Method parse =
        classes.isMetered()
            ? Reflection.method(code.main(), reader, String.class, Meter.class)
            : Reflection.method(code.main(), reader, String.class);
    return new Evaluator(code, parse, options, system.format());
  }

  private static ClassCache.Classes cached(RewriteSystem system, Options options)
      throws DdrsException {
    String input =
        List.of(options.flags, options.maxSteps.isPresent(), options.timeout.isPresent())
            + system.linkage().identity()
            + system.identity();
    Optional<ClassCache> cache =
        options
            .cache
            .filter(folder -> !PassSwitches.areSet())
            .map(folder -> new ClassCache(folder, input));
    Optional<ClassCache.Classes> kept = cache.flatMap(ClassCache::read);
    if (kept.isPresent()) {
      return kept.get();
    }
    Optional<ClassCache.Classes> built = precompiled(system, options);
    ClassCache.Classes classes = built.isPresent() ? built.get() : classes(system, options);
    cache.ifPresent(place -> place.write(classes));
    return classes;
  }

  private static Optional<ClassCache.Classes> precompiled(RewriteSystem system, Options options) {
    Optional<ClassCache.Classes> built =
        options.handsOver() ? Precompiled.find(system) : Optional.empty();
    return options.needsPolls(false)
        ? built.map(
            plain -> new ClassCache.Classes(Polls.insert(plain.bytes()), plain.main(), false))
        : built;
  }

  private static ClassCache.Classes classes(RewriteSystem system, Options options)
      throws DdrsException {
    Backend backend = LoadedSystem.backend(system);
    if (options.has(Options.Flag.NUMBERS) && !backend.hasNumerals()) {
      throw DdrsException.of(
          backend.obstacles().toNumerals().stream()
              .findFirst()
              .orElse(system.name() + " has no numbers: " + backend.obstacles().whyNoNumbers()));
    }
    boolean isArithmetic = options.has(Options.Flag.ARITHMETIC);
    Set<String> proved = options.handsOver() ? proved(system, backend, options) : Set.of();
    if (isArithmetic) {
      Optional<String> missing =
          backend.obstacles().toArithmetic(Optional.of(checker(system, options)));
      if (missing.isPresent()) {
        throw DdrsException.of(missing.get());
      }
    }
    // A meter would make the rules take every step, so polls stop code that hands operands over.
    boolean isMetered =
        options.maxSteps.isPresent() || (options.timeout.isPresent() && proved.isEmpty());
    Target target = LoadedSystem.target(isMetered);
    Backend.Output output =
        isArithmetic
            ? backend.generate(target, true)
            : backend.generate(target, spec -> proved.contains(spec.name()));
    return new ClassCache.Classes(
        LoadedSystem.compile(output, system.linkage(), options.needsPolls(isMetered)),
        isArithmetic ? output.arithmetic() : output.normaliser(),
        isMetered);
  }

  /** The names of those that have proved arithmetic, of a system and the ones that it uses. */
  private static Set<String> proved(RewriteSystem system, Backend backend, Options options)
      throws DdrsException {
    Set<String> proved = new HashSet<>();
    if (backend.obstacles().allowArithmetic(checker(system, options))) {
      proved.add(system.name());
    }
    for (RewriteSystem used : system.used()) {
      if (Precompiled.find(used).isPresent()
          || Backend.of(used).obstacles().allowArithmetic(checker(used, options))) {
        proved.add(used.name());
      }
    }
    return proved;
  }

  private static Checker checker(RewriteSystem system, Options options) {
    Checker checker = Checker.of(system);
    return options.cache.map(checker::withCache).orElse(checker);
  }

  /**
   * Runs the proofs, and tells whether {@link Options#withArithmetic} can be used.
   *
   * @throws DdrsException if the system is too large to analyse
   */
  public static boolean hasArithmetic(RewriteSystem system) throws DdrsException {
    return Backend.of(system).obstacles().allowArithmetic(Checker.of(system));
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
            () ->
                Optional.of(LoadedSystem.FOREVER)
                    .filter(any -> options.has(Options.Flag.INTERRUPTS)));
    try {
      return code.run(() -> print(code.view(normalise(source.text()))), limit);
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
        (options.has(Options.Flag.NUMBERS) ? Places.valueOf(result).toBigInteger() : result)
            .toString());
  }

  private Object normalise(String term) {
    return parse.getParameterCount() > 1
        ? Reflection.invoke(parse, null, term, new Meter(options.maxSteps.orElse(Long.MAX_VALUE)))
        : Reflection.invoke(parse, null, term);
  }
}
