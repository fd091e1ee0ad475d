package org.ddrs.generator.internal.analysis.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Box;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * The closed normal forms of a spec. This is exact for {@linkplain Rule#isPlain plain} rules. Other
 * rules may or may not apply and are ignored, so the answer is an over-approximation. No function
 * heads a normal form.
 */
public final class NormalForms {
  /** Some seconds' worth of fuel. The builder has its own limit on combinations of operands. */
  private static final long MAXIMUM_WORK = 300_000_000;

  private record Question(Operator operator, List<Range> indices, List<States> operands) {}

  private final Automaton automaton;
  private final Map<FunctionSymbol, Integer> transitions = new HashMap<>();
  private final Map<Sort, List<Operator>> constructors = new HashMap<>();
  private final Map<Sort, States> bySort = new HashMap<>();
  private final Map<Operator, States> byRoot = new HashMap<>();
  private final Map<FunctionSymbol, States> byLiteral = new LinkedHashMap<>();
  private final Map<Question, States> answers = new HashMap<>();
  private final Map<Operator, List<Transitions>> byOperator = new HashMap<>();
  private final Map<Map.Entry<Operator, Integer>, States> byOperand = new HashMap<>();

  private NormalForms(Automaton automaton) {
    this.automaton = automaton;
    for (int number = 0; number < automaton.transitions().size(); number++) {
      Transitions each = automaton.transitions().get(number);
      States targets = new States(new BitSet());
      each.targets().forEach(targets.numbers()::set);
      add(bySort, each.first().sort(), targets);
      if (each.first() instanceof Symbol first) {
        Operator operator = first.operator();
        if (!isConstructor(operator)) {
          constructors.computeIfAbsent(operator.sort(), sort -> new ArrayList<>()).add(operator);
        }
        byOperator.computeIfAbsent(operator, key -> new ArrayList<>()).add(each);
        for (FunctionSymbol symbol : each.symbols()) {
          transitions.put(symbol, number);
        }
        add(byRoot, operator, targets);
      } else {
        byLiteral.put(each.first(), targets);
      }
    }
    constructors.replaceAll((sort, operators) -> List.copyOf(operators));
  }

  private static <K> void add(Map<K, States> table, K key, States more) {
    table.computeIfAbsent(key, added -> new States(new BitSet())).numbers().or(more.numbers());
  }

  /**
   * If the automaton is too large, uses only the rules like {@code f(x, y)} that match any call.
   */
  public static NormalForms of(Spec spec) {
    List<Term.Application> redexes = redexes(spec);
    List<Term.Application> catchAll =
        redexes.stream()
            .filter(left -> left.operands().stream().allMatch(Term.Variable.class::isInstance))
            .toList();
    return Fuel.unlimited()
        .find(MAXIMUM_WORK, fuel -> avoiding(spec, redexes, fuel))
        .or(() -> avoiding(spec, catchAll, Fuel.unlimited()))
        .orElseThrow();
  }

  /** Uses every plain rule, and something of the laws. Empty if the automaton is too large. */
  public static Optional<NormalForms> precise(Spec spec, Fuel fuel) {
    return avoiding(spec, excluded(spec), fuel);
  }

  private static Optional<NormalForms> avoiding(
      Spec spec, List<Term.Application> redexes, Fuel fuel) {
    return AutomatonBuilder.build(spec, new Patterns(redexes, List.of()), state -> true, fuel)
        .map(NormalForms::new);
  }

  /** The patterns that a proof takes no normal form to have. */
  static List<Term.Application> excluded(Spec spec) {
    List<Term.Application> redexes = redexes(spec);
    return Stream.concat(redexes.stream(), LawPatterns.of(spec.signature(), redexes)).toList();
  }

  private static List<Term.Application> redexes(Spec spec) {
    return spec.rules().stream().filter(Rule::isPlain).map(Rule::left).toList();
  }

  /** Whether some normal form has this operator at its root. */
  public boolean isConstructor(Operator operator) {
    return byRoot.containsKey(operator);
  }

  /**
   * The operators at the roots of the normal forms of a sort, in declared order. A built-in sort
   * has none.
   */
  public List<Operator> constructors(Sort sort) {
    return constructors.getOrDefault(sort, List.of());
  }

  /** The least range around the values that an index of a constructor has in normal forms. */
  public Range range(Operator constructor, Parameter.Index index) {
    int place = constructor.indices().indexOf(index);
    return constructor.members().stream()
        .filter(transitions::containsKey)
        .map(symbol -> Range.of(symbol.indices().get(place)))
        .reduce(Range::hull)
        .orElseThrow();
  }

  public States ofSort(Sort sort) {
    return States.union(Stream.ofNullable(bySort.get(sort)));
  }

  public States withRoot(Operator operator) {
    return States.union(Stream.ofNullable(byRoot.get(operator)));
  }

  /** Takes any literal. One outside the {@link LiteralDomain} matches no pattern but a variable. */
  public States ofLiteral(Term.Literal literal) {
    States own = byLiteral.get(literal);
    if (own != null) {
      return own;
    }
    BitSet unmatched = new BitSet();
    ofSort(literal.sort()).numbers().stream()
        .filter(state -> automaton.states().get(state).matched().isEmpty())
        .forEach(unmatched::set);
    return new States(unmatched);
  }

  /** The states of all the literals of a sort but these. */
  public States ofOtherLiterals(Sort sort, Set<Term.Literal> excluded) {
    return States.union(
        byLiteral.entrySet().stream()
            .filter(each -> each.getKey().sort().equals(sort) && !excluded.contains(each.getKey()))
            .map(Map.Entry::getValue));
  }

  /** The states that an operand, counted from 0, can have in normal forms with this root. */
  public States below(Operator root, int operand) {
    return byOperand.computeIfAbsent(
        Map.entry(root, operand),
        key ->
            States.union(
                byOperator.getOrDefault(root, List.of()).stream()
                    .map(each -> new States(each.operand(operand)))));
  }

  /** The states of the normal forms with this root, these indices, and such operands. */
  public States withRoot(Operator operator, List<Range> indices, List<States> operands) {
    return answers.computeIfAbsent(new Question(operator, indices, operands), this::answer);
  }

  private States answer(Question question) {
    List<BitSet> operands = question.operands().stream().map(States::numbers).toList();

    return States.union(
        new Box(question.indices())
            .tuples().stream()
                .map(indices -> transitions.get(new Symbol(question.operator(), indices)))
                .filter(Objects::nonNull)
                .distinct()
                .map(number -> new States(automaton.transitions().get(number).image(operands))));
  }

  /** The same terms as an unambiguous grammar, from the minimised automaton. */
  public Grammar grammar(Signature signature, Fuel fuel) {
    return GrammarFinder.find(signature, automaton, fuel);
  }
}
