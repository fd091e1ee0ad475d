package org.ddrs.generator.internal.explain.measure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.automaton.LiteralDomain;
import org.ddrs.generator.internal.analysis.numeral.NumeralTerms;
import org.ddrs.generator.internal.explain.trace.Reducer;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/** Draws normal forms at random, to apply operators to. */
final class Operands {
  /** A sort counts as positional, and not unary, if this number has a numeral of bounded size. */
  private static final BigInteger LARGE = BigInteger.TEN.pow(40);

  private static final int NUMERAL_SIZE = 20_000;
  private static final int TRIES = 50;

  /** A term that is sifted as it is drawn has had many tries already. */
  private static final int SIFTED_TRIES = 4;

  private final LiteralDomain literals;
  private final Reducer reducer;
  private final NumeralTerms numerals;
  private final Grammar declared;
  private final Sampler ofDeclared;
  private final Sampler ofFound;

  /** With laws or lists, few of a grammar's large terms are normal forms. */
  private final boolean isModulo;

  private final Map<Sort, Boolean> positional = new HashMap<>();

  /** Uses the declared grammar; for a sort with none, the one computed from the rules. */
  Operands(Spec spec, Optional<Grammar> found, Reducer reducer) {
    this.literals = new LiteralDomain(spec);
    this.reducer = reducer;
    this.isModulo = spec.signature().hasListsOrLaws();
    this.numerals = new NumeralTerms(spec);
    this.declared = Grammar.declared(spec);
    this.ofDeclared = new Sampler(declared);
    Set<Operator> functions = functions(spec.rules());
    this.ofFound =
        new Sampler(
            new Grammar(
                found.map(Grammar::productions).orElse(List.of()),
                each -> operators(each.body()).noneMatch(functions::contains)));
  }

  /**
   * The operators that have rules, and that occur in no left side below the root. A normal form
   * with one of them is a stuck call, and not data. An operator with laws builds data, and so does
   * a record of the application's.
   */
  private static Set<Operator> functions(List<Rule> rules) {
    Set<Operator> functions = new HashSet<>();
    rules.forEach(rule -> functions.add(rule.left().symbol().operator()));
    rules.forEach(rule -> operators(rule.left()).skip(1).forEach(functions::remove));
    functions.removeIf(operator -> operator.hasLaws() || operator.member().isPresent());
    return functions;
  }

  private static Stream<Operator> operators(Term term) {
    return term.subterms(Term.Application.class).stream().map(each -> each.symbol().operator());
  }

  /** Whether many of the terms that are drawn may turn out to be no normal forms. */
  boolean areSifted() {
    return isModulo;
  }

  Scale scale(Operator operator) {
    List<Sort> sorts = sorts(operator);
    if (sorts.stream().allMatch(Sort::isBuiltIn)) {
      return sorts.stream().anyMatch(Operands::isInteger) ? Scale.MAGNITUDE : Scale.SYMBOLS;
    }
    return sorts.stream().allMatch(this::isPositional) ? Scale.DIGITS : Scale.SYMBOLS;
  }

  private static boolean isInteger(Sort sort) {
    return sort.is(LiteralType.INT)
        || sort.is(LiteralType.LONG)
        || sort.is(LiteralType.BIG_INTEGER);
  }

  private static List<Sort> sorts(Operator operator) {
    return operator.operands().stream().map(Parameter.Operand::sort).toList();
  }

  private boolean isPositional(Sort sort) {
    return positional.computeIfAbsent(
        sort, key -> numerals.find(key, LARGE, NUMERAL_SIZE).isPresent());
  }

  /** The size of the largest operand, when each is as large as it can be up to a limit; or 0. */
  int size(Operator operator, int limit, Fuel fuel) {
    if (scale(operator) != Scale.SYMBOLS) {
      return limit;
    }
    IntSummaryStatistics sizes =
        sorts(operator).stream().mapToInt(sort -> symbols(sort, limit, fuel)).summaryStatistics();
    return sizes.getMin() == 0 ? 0 : Math.max(1, sizes.getMax());
  }

  private int symbols(Sort sort, int limit, Fuel fuel) {
    int size = sort.isBuiltIn() ? 1 : limit;
    while (size > 0 && !sort.isBuiltIn() && !sampler(sort).has(sort, size, fuel)) {
      size--;
    }
    return size;
  }

  private Sampler sampler(Sort sort) {
    return declared.start(sort).isPresent() ? ofDeclared : ofFound;
  }

  /** An operator applied to normal forms, of a size that {@link #size} gave. */
  Optional<Term> apply(Operator operator, int size, Random random, Fuel fuel) {
    Scale scale = scale(operator);
    List<Term> operands = new ArrayList<>();
    for (Sort sort : sorts(operator)) {
      Optional<Term> operand =
          Stream.generate(() -> draw(sort, scale, size, random, fuel))
              .limit(isModulo && scale == Scale.SYMBOLS ? SIFTED_TRIES : TRIES)
              .flatMap(Optional::stream)
              // A declared grammar may be wrong, and a computed one ignores conditions.
              .filter(term -> reducer.isNormal(term, fuel))
              .findFirst();
      if (operand.isEmpty()) {
        return Optional.empty();
      }
      operands.add(operand.get());
    }
    List<Integer> indices = new ArrayList<>();
    for (Parameter.Index index : operator.indices()) {
      indices.add(
          (int) (index.range().low() + (long) (random.nextDouble() * index.range().size())));
    }
    return Optional.of(new Term.Application(new Symbol(operator, indices), operands));
  }

  private Optional<Term> draw(Sort sort, Scale scale, int size, Random random, Fuel fuel) {
    if (scale == Scale.DIGITS) {
      return number(sort, size, random);
    }
    return scale == Scale.MAGNITUDE && isInteger(sort)
        ? Optional.of(new Term.Literal(sort, size))
        : term(sort, size, random, fuel);
  }

  /** Either sign is tried, so a sort of natural numbers gives nothing half of the time. */
  private Optional<Term> number(Sort sort, int digits, Random random) {
    StringBuilder text =
        new StringBuilder(random.nextBoolean() ? "-" : "").append(1 + random.nextInt(9));
    IntStream.range(1, digits).forEach(place -> text.append(random.nextInt(10)));
    return numerals.find(sort, new BigInteger(text.toString()), NUMERAL_SIZE);
  }

  private Optional<Term> term(Sort sort, int limit, Random random, Fuel fuel) {
    if (!sort.isBuiltIn()) {
      return sampler(sort)
          .draw(
              sort,
              symbols(sort, limit, fuel),
              term -> sift(term, limit, random, fuel),
              random,
              fuel);
    }
    List<Term.Literal> own = literals.of(sort);
    return Optional.of(own.get(random.nextInt(own.size())));
  }

  /** A term on normal forms in canonical form, unless it has a redex or loses a repeat. */
  private Optional<Term> sift(Term term, int size, Random random, Fuel fuel) {
    if (!isModulo) {
      return Optional.of(term);
    }
    return term.match(
        Optional::of,
        literal -> Optional.of(varied(literal, random.nextInt(size))),
        call -> reducer.asNormalForm(call, fuel).filter(sorted -> sorted.size() == call.size()));
  }

  /**
   * One of many values, for a literal that stands for all that the spec does not mention. With only
   * two, a chain whose like operands merge could not be long.
   */
  private Term varied(Term.Literal literal, int number) {
    Sort sort = literal.sort();
    if (literals.printable(literal).equals(literal)) {
      return literal;
    } else if (sort.is(LiteralType.STRING)) {
      return new Term.Literal(sort, Integer.toString(10 + number, Character.MAX_RADIX));
    } else if (sort.is(LiteralType.CHAR)) {
      return new Term.Literal(sort, (char) ('a' + number % 26));
    }
    return isInteger(sort) ? new Term.Literal(sort, number) : literal;
  }
}
