package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.automaton.States;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Sort;

/** Tells from the automaton of normal forms that no left side can match a call. */
final class LeftSides {
  /** What the arguments of a call can be: its indices and its operands, each in order. */
  private record Arguments(List<Range> indices, List<States> operands) {
    boolean intersects(Arguments other) {
      return IntStream.range(0, indices.size())
              .allMatch(i -> indices.get(i).intersects(other.indices.get(i)))
          && IntStream.range(0, operands.size())
              .allMatch(i -> operands.get(i).intersects(other.operands.get(i)));
    }
  }

  private final NormalForms normalForms;
  private final Map<Label, Method> methods;
  private final Map<Operator, Set<Arguments>> patterns = new HashMap<>();
  private final Map<Map.Entry<Operator, Arguments>, Boolean> answers = new HashMap<>();

  LeftSides(Program program) {
    this.normalForms = program.normalForms();
    this.methods = program.byLabel();
  }

  /** Whether a constructor with no indices heads a normal form, given roots for its operands. */
  boolean isIrreducible(Operator constructor, List<Operator> roots) {
    return isIrreducible(
        constructor, new Arguments(List.of(), roots.stream().map(normalForms::withRoot).toList()));
  }

  private boolean isIrreducible(Operator constructor, Arguments arguments) {
    Set<Arguments> own = patterns.computeIfAbsent(constructor, this::patterns);
    return own.isEmpty()
        || answers.computeIfAbsent(
            Map.entry(constructor, arguments),
            key -> own.stream().noneMatch(arguments::intersects));
  }

  /**
   * Whether no rule matches a constructor on any term that its one operand can be, and a method
   * with one parameter turns each such term into another. The proof is by induction on the method's
   * calls.
   */
  boolean preserves(Method method, Operator constructor) {
    States wanted = normalForms.below(constructor, 0);
    List<Range> indices = constructor.indices().stream().map(Parameter.Index::range).toList();
    List<Boolean> results = new ArrayList<>();
    Facts.visit(
        method,
        (block, facts) -> {
          At at = new At(facts, Map.of(method.label(), wanted));
          if (block instanceof Block.Return end
              && at.states(method.parameters().get(0), constructor.sort()).intersects(wanted)) {
            results.add(isWithin(at.states(end.value(), constructor.sort()), wanted));
          }
        });
    return isIrreducible(constructor, new Arguments(indices, List.of(wanted)))
        && !results.contains(false);
  }

  private static boolean isWithin(States some, States all) {
    return some.intersection(all).equals(some);
  }

  /** What is known of the arguments wherever the operator's method may go on to a rule. */
  private Set<Arguments> patterns(Operator operator) {
    Set<Arguments> all = new HashSet<>();
    Method method = methods.get(Label.rules(operator));
    if (method != null) {
      boolean delegates = method.delegates();
      Facts.visit(
          method,
          (block, facts) -> {
            boolean leadsToRule =
                block instanceof Block.Rule || block instanceof Block.Jump || delegates;
            if (leadsToRule && facts.edges().noneMatch(LeftSides::entersJoinPoint)) {
              all.add(new At(facts).arguments(operator, method.parameters()));
            }
          });
    }
    return all;
  }

  private static boolean entersJoinPoint(Facts.Edge edge) {
    return edge.from() instanceof Block.Join && edge.branch() == 0;
  }

  /** Answers for the values of one statement. */
  final class At {
    private final Facts facts;
    private final IdentityHashMap<Value, States> states = new IdentityHashMap<>();

    /** The states that the result of each of some methods has, if its one argument has them. */
    private final Map<Label, States> preserved;

    At(Facts facts) {
      this(facts, Map.of());
    }

    private At(Facts facts, Map<Label, States> preserved) {
      this.facts = facts;
      this.preserved = preserved;
    }

    /** Whether an operator applied to some values is a normal form. */
    boolean isIrreducible(Operator operator, List<Value> parts) {
      return normalForms.isConstructor(operator)
          && LeftSides.this.isIrreducible(operator, arguments(operator, parts));
    }

    /** Whether some normal form fits all that is known of a term. */
    boolean isPossible(Value term, Sort sort) {
      return states(facts.resolve(term), sort).intersects(normalForms.ofSort(sort));
    }

    /** The constructors that a term can have at its root. */
    List<Operator> roots(Value term, Sort sort) {
      States known = states(facts.resolve(term), sort);
      return normalForms.constructors(sort).stream()
          .filter(root -> known.intersects(normalForms.withRoot(root)))
          .toList();
    }

    private Arguments arguments(Operator operator, List<? extends Value> parts) {
      List<Range> indices = new ArrayList<>();
      List<States> operands = new ArrayList<>();
      for (int place = 0; place < parts.size(); place++) {
        Value part = facts.resolve(parts.get(place));
        operator
            .parameters()
            .get(place)
            .match(
                operand -> operands.add(states(part, operand.sort())),
                index -> indices.add(facts.range(part).orElse(index.range())));
      }
      return new Arguments(indices, operands);
    }

    private States states(Value term, Sort sort) {
      States known = states.get(term);
      if (known != null) {
        return known;
      }
      known = normalForms.ofSort(sort);
      if (term instanceof Value.Construct built) {
        known = withRoot(built.constructor(), built.parts());
      } else if (term instanceof Value.Call call && !preserved.isEmpty()) {
        known = ofCall(call, sort).orElse(known);
      } else if (facts.literal(term).isPresent()) {
        known = normalForms.ofLiteral(facts.literal(term).get());
      } else if (term instanceof Value.Field field) {
        Operator owner = field.constructor();
        known = normalForms.below(owner, owner.operands().indexOf(field.parameter()));
      }
      for (Local refined : facts.refined(term).stream().toList()) {
        Operator root = Facts.constructor(refined);
        known = known.intersection(withRoot(root, Value.Field.of(refined, root)));
      }
      states.put(term, known);
      return known;
    }

    private Optional<States> ofCall(Value.Call call, Sort sort) {
      return Optional.ofNullable(preserved.get(call.method()))
          .filter(same -> isWithin(states(facts.resolve(call.part(0)), sort), same))
          .or(
              () ->
                  call.operator()
                      .filter(root -> isIrreducible(root, call.parts()))
                      .map(root -> withRoot(root, call.parts())));
    }

    private States withRoot(Operator root, List<Value> parts) {
      Arguments arguments = arguments(root, parts);
      return normalForms.withRoot(root, arguments.indices(), arguments.operands());
    }
  }
}
