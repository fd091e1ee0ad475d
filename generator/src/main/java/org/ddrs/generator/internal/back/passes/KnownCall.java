package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Finds the rule that applies to a call, from what the caller knows of the arguments. Where that is
 * not enough, it may test constants and indices, but no other term.
 */
final class KnownCall {
  /** The search gives up after this many statements. */
  private static final int MOST_STATEMENTS = 500;

  private final LeftSides leftSides;
  private final Facts facts;

  /** What each local of the callee stands for, on the way that is being followed. */
  private final Map<Value, Value> terms = new HashMap<>();

  private int statements;
  private boolean savesTerm;

  KnownCall(LeftSides leftSides, Facts facts) {
    this.leftSides = leftSides;
    this.facts = facts;
  }

  /** Whether a value only reads, builds, calls and computes indices, with every part evaluated. */
  static boolean isPlain(Value value) {
    return value
        .all()
        .allMatch(
            each ->
                each.isPath()
                    || each instanceof Value.Call
                    || each instanceof Value.Construct
                    || each instanceof Value.Index
                    || (each instanceof Value.Computed && each.type() == Type.Basic.INDEX));
  }

  static boolean areConstants(List<Operator> roots) {
    return roots.stream().allMatch(root -> root.operands().isEmpty());
  }

  /** Whether a rule has taken apart an argument that is not built yet. */
  boolean savesTerm() {
    return savesTerm;
  }

  /** What is left of a method for some arguments that make no call, with new locals. */
  Optional<Block> body(Method callee, List<Value> arguments) {
    callee.parameters().forEach(each -> terms.put(each, arguments.get(terms.size())));
    return follow(callee.body());
  }

  private Optional<Block> follow(Block block) {
    if (++statements > MOST_STATEMENTS) {
      return Optional.empty();
    } else if (block instanceof Block.Return end && isPlain(end.value())) {
      return Optional.of(new Block.Return(substitute(end.value())));
    } else if (block instanceof Block.Rule rule) {
      return follow(rule.rest()).map(rest -> new Block.Rule(rule.origin().unfolded(), rest));
    } else if (block instanceof Block.Match match && match.term().isPath()) {
      return follow(match, substitute(match.term()));
    } else if (block instanceof Block.Select select && isPlain(select.index())) {
      return follow(select, substitute(select.index()));
    }
    return Optional.empty();
  }

  private Optional<Block> follow(Block.Match match, Value term) {
    if (term instanceof Value.Construct built) {
      savesTerm |= !built.constructor().operands().isEmpty();
      return follow(match, built.constructor(), built);
    }
    Optional<Local> known = facts.refined(term);
    if (known.isPresent()) {
      return follow(match, Facts.constructor(known.get()), known.get());
    }
    if (!(term.isPath() && term.type() instanceof Type.OfSort type)) {
      return Optional.empty();
    }
    List<Operator> roots = leftSides.new At(facts).roots(term, type.sort());
    List<Arm<Local>> arms = new ArrayList<>();
    for (Operator root : roots) {
      Local local = Local.refined(root);
      Optional<Block> body = facts.assuming(term, local, () -> follow(match, root, local));
      if (body.isEmpty()) {
        return body;
      }
      arms.add(new Arm<>(local, body.get()));
    }
    boolean isCheap = roots.size() == 1 || areConstants(roots);
    return common(arms)
        .filter(body -> arms.stream().noneMatch(arm -> body.freeLocals().contains(arm.label())))
        .or(
            () ->
                Optional.<Block>of(new Block.Match(term, List.copyOf(arms), Optional.empty()))
                    .filter(test -> isCheap && !arms.isEmpty()));
  }

  private Optional<Block> follow(Block.Match match, Operator root, Value term) {
    Optional<Arm<Local>> arm = match.arm(root);
    arm.ifPresent(own -> terms.put(own.label(), term));
    return arm.map(Arm::body).or(match::otherwise).flatMap(this::follow);
  }

  private Optional<Block> follow(Block.Select select, Value index) {
    Optional<Range> known = facts.range(index);
    List<Arm<Range>> arms = new ArrayList<>();
    for (Arm<Range> arm : select.arms()) {
      if (known.map(arm.label()::intersects).orElse(true)
          && facts.assuming(index, arm.label(), () -> isPossible(index))) {
        Optional<Block> body = facts.assuming(index, arm.label(), () -> follow(arm.body()));
        if (body.isEmpty()) {
          return body;
        }
        arms.add(new Arm<>(arm.label(), body.get()));
      }
    }
    return arms.isEmpty()
        ? Optional.empty()
        : common(arms).or(() -> Optional.of(new Block.Select(index, List.copyOf(arms))));
  }

  /** Whether the term that an index is read from can be a normal form. */
  private boolean isPossible(Value index) {
    return !(index instanceof Value.Field field)
        || leftSides.new At(facts).isPossible(field.term(), field.constructor().sort());
  }

  /** The body that all arms have. */
  private static <T> Optional<Block> common(List<Arm<T>> arms) {
    return arms.stream()
        .findFirst()
        .map(Arm::body)
        .filter(first -> arms.stream().allMatch(arm -> arm.body().equals(first)));
  }

  private Value substitute(Value value) {
    Value result =
        value instanceof Local ? requireNonNull(terms.get(value)) : value.map(this::substitute);
    return result instanceof Value.Field field && field.term() instanceof Value.Construct term
        ? term.part(field.place())
        : result;
  }
}
