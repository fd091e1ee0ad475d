package org.ddrs.generator.internal.analysis.numeral;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.ddrs.generator.internal.analysis.automaton.Contexts;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.value.ValueRanges;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Import;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Looks for a grammar from which a sort's numerals can be built: the declared one, or else that of
 * the irreducible terms. Its terms must be irreducible, since every generated value is a normal
 * form, and must have distinct values. This checks both itself, since the proofs may be off.
 */
final class TableFinder {
  /** The units of fuel for one grammar of one sort. */
  private static final long BUDGET = 20_000_000;

  static final String NO_POLYNOMIALS = "its meanings are not all polynomials in the integers";
  private static final String TOO_LARGE = "its grammar or its values are too large";

  private final Spec spec;
  private final NormalForms normalForms;
  private final ToIntFunction<Operator> ordinals;
  private final Grammar declared;
  private final Set<Sort> meaningful;
  private final Set<Sort> beyond;

  private boolean isSought;
  private Optional<Grammar> found = Optional.empty();

  TableFinder(Spec spec, NormalForms normalForms) {
    this(spec, normalForms, spec.signature()::ordinal);
  }

  /** Finds the tables of a used spec, for the code of the spec that uses it. */
  static TableFinder ofUsed(Spec used, Signature user) {
    Map<String, Integer> ordinals = new HashMap<>();
    for (Operator operator : user.declaredOperators()) {
      operator
          .imported()
          .filter(origin -> origin.spec().equals(used.name()))
          .ifPresent(origin -> ordinals.put(origin.name(), user.ordinal(operator)));
    }
    return new TableFinder(
        used,
        NormalForms.of(used),
        operator -> {
          if (operator.imported().isPresent()) {
            throw new Obstacle(operator + " is from a third spec");
          }
          return requireNonNull(ordinals.get(operator.name()));
        });
  }

  private TableFinder(Spec spec, NormalForms normalForms, ToIntFunction<Operator> ordinals) {
    this.ordinals = ordinals;
    this.spec = spec;
    this.normalForms = normalForms;
    this.declared = Grammar.declared(spec);
    this.meaningful = spec.signature().sortsWithMeanings();
    this.beyond = spec.signature().sortsBeyondPolynomials();
  }

  /**
   * Finds the table of a sort, which a spec that uses this one may know by another name.
   *
   * @throws Obstacle if there is none
   */
  NumeralTable find(Sort key) {
    String name =
        key.imported()
            .filter(origin -> origin.spec().equals(spec.name()))
            .map(Import::name)
            .orElse(key.name());
    Sort sort = new Sort(name, key.comment(), key.span());
    if (!meaningful.contains(sort)) {
      throw new Obstacle(
          beyond.contains(sort) ? NO_POLYNOMIALS : "none of its operators has a meaning");
    }
    if (declared.start(sort).isEmpty()) {
      return table(sort, key, found());
    }
    try {
      return table(sort, key, declared);
    } catch (Obstacle obstacle) {
      try {
        return table(sort, key, found());
      } catch (Obstacle another) {
        throw obstacle;
      }
    }
  }

  private Grammar found() {
    if (!isSought) {
      isSought = true;
      found = Fuel.unlimited().attempt(BUDGET, fuel -> normalForms.grammar(spec.signature(), fuel));
    }
    return found.orElseThrow(() -> new Obstacle(TOO_LARGE));
  }

  private NumeralTable table(Sort sort, Sort key, Grammar whole) {
    return Fuel.unlimited()
        .attempt(BUDGET, fuel -> table(sort, key, whole, fuel))
        .orElseThrow(() -> new Obstacle(TOO_LARGE));
  }

  private NumeralTable table(Sort sort, Sort key, Grammar whole, Fuel fuel) {
    Grammar grammar = whole.of(sort);
    if (grammar.productions().isEmpty()) {
      throw new Obstacle("it has no normal form");
    }
    for (Production production : grammar.productions()) {
      for (Term form : production.body().subterms()) {
        fuel.spend(1);
        if (form instanceof Term.Application application) {
          requireMeaning(application.symbol().operator());
        }
      }
    }
    requireIrreducible(grammar, fuel);
    ValueRanges ranges = new ValueRanges(grammar, fuel);
    if (!ranges.confusion().isEmpty()) {
      throw new Obstacle("its normal forms are not shown to have distinct values");
    }
    String name =
        spec.signature().declaredSorts().size() == 1
            ? spec.name()
            : "sort " + sort.name() + " of " + spec.name();
    return new TableWriter(ordinals, grammar, ranges).write(sort, key.name(), name);
  }

  private static void requireMeaning(Operator operator) {
    if (!Valuation.isPossible(operator)) {
      throw new Obstacle(
          operator
              + " may occur in a normal form, and "
              + (operator.contract().isPresent()
                  ? "its meaning is no polynomial"
                  : operator.meaning().isEmpty() ? "has no meaning" : "its meaning is too large"));
    }
  }

  /** Conservative: it assumes that conditions hold, and that repeated variables match. */
  private void requireIrreducible(Grammar grammar, Fuel fuel) {
    Contexts contexts = new Contexts(grammar, fuel);
    for (Rule rule : spec.rules()) {
      fuel.spend(1);
      if (contexts.containing(rule.left()).isPresent()) {
        String name =
            rule.tag()
                .map(tag -> "[" + tag + "]")
                .orElse("the rule at " + rule.scheme().span().position());
        throw new Obstacle(name + " may rewrite one of its normal forms");
      }
    }
  }
}
