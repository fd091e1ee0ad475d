package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Applies further rules to a right side at compile time, where one call would build a term only for
 * the next to take it apart. This is driving, as in Turchin, "The concept of a supercompiler"
 * (1986), but for a bounded number of steps. If {@code z} is known to be a digit:
 *
 * <pre>
 * return tree(y, plus(x, z))    becomes    select z.i
 *                                            0: return tree(plus(y, x.left), x.right)
 *                                            1: ...
 * </pre>
 *
 * <p>It is for recursion through a constructor that has rules of its own, which {@link Fusion} and
 * {@link Specialisation} cannot see through. It is sound because each step replaces the call that
 * would be made first by what its method would do, and drops no call.
 */
final class Unfolding {
  /** A right side that needs more steps than this, or gets more endings, stays as it is. */
  private static final int MOST_STEPS = 16;

  private static final int MOST_ENDINGS = 8;

  /** A larger value is not unfolded further, since each step may double it. */
  private static final int LARGEST_VALUE = 40;

  private final LeftSides leftSides;
  private final Map<Label, Method> callees;

  /** The constructors that some pattern looks for. Other operators are stuck if they stay. */
  private final Set<Operator> matched;

  private Unfolding(Program program) {
    this.leftSides = new LeftSides(program);
    this.callees =
        program.methods().stream()
            .filter(each -> each.label().hasRules() && !Memoisation.isAsked(each))
            .collect(Collectors.toMap(Method::label, each -> each));
    this.matched =
        program.methods().stream()
            .flatMap(each -> each.statements(Block.Match.class))
            .flatMap(match -> match.arms().stream())
            .map(arm -> Facts.constructor(arm.label()))
            .filter(root -> !root.operands().isEmpty() && program.run(root).isEmpty())
            .collect(Collectors.toSet());
  }

  static Program unfold(Program program) {
    Unfolding pass = new Unfolding(program);
    Set<Label> recursive = new CallGraph(program.methods()).recursive();
    return program.map(
        method ->
            recursive.contains(method.label()) && !method.has(Cached.class)
                ? Facts.rewrite(method, (block, facts) -> pass.unfold(method, block, facts))
                : method);
  }

  private Block unfold(Method method, Block block, Facts facts) {
    if (!(block instanceof Block.Return end
        && end.value().all().anyMatch(own -> constructs(own) && hasCall(own.parts()))
        && KnownCall.isPlain(end.value()))) {
      return block;
    }
    RightSide side = new RightSide(facts);
    Block result = side.drive(end.value());
    // A new loop would never end where endless recursion is reported.
    return side.savesTerm
            && side.steps <= MOST_STEPS
            && endings(result).count() <= MOST_ENDINGS
            && (end.value().calls(method.label())
                || endings(result).noneMatch(value -> value.calls(method.label())))
        ? result
        : block;
  }

  /** Whether a value calls the rules of a constructor. */
  private boolean constructs(Value value) {
    return value instanceof Value.Call && value.operator().filter(matched::contains).isPresent();
  }

  private static boolean hasCall(List<Value> values) {
    return values.stream().anyMatch(Value::canFail);
  }

  private static Stream<Value> endings(Block block) {
    return block.all().filter(Block.Return.class::isInstance).map(end -> end.values().get(0));
  }

  /** The unfolding of one right side. */
  private final class RightSide {
    private final Facts facts;
    private int steps;
    private boolean savesTerm;

    RightSide(Facts facts) {
      this.facts = facts;
    }

    Block drive(Value value) {
      return value.canFail() && steps <= MOST_STEPS && value.all().count() <= LARGEST_VALUE
          ? driveFirst(value, whole -> whole)
          : new Block.Return(value);
    }

    /** Finds the call that a value makes first. The context gives the whole, from this part. */
    private Block driveFirst(Value value, UnaryOperator<Value> context) {
      for (int i = 0; i < value.parts().size(); i++) {
        int place = i;
        if (value.part(place).canFail()) {
          return driveFirst(value.part(place), part -> context.apply(value.with(place, part)));
        }
      }
      Value.Call call = (Value.Call) value;
      return inline(call, context)
          .or(() -> speculate(call, context))
          .orElseGet(() -> keep(call, context));
    }

    private Optional<Block> inline(Value.Call call, UnaryOperator<Value> context) {
      KnownCall known = new KnownCall(leftSides, facts);
      Optional<Block> body =
          Optional.ofNullable(callees.get(call.method()))
              .filter(callee -> constructs(call) || call.parts().stream().anyMatch(this::isStatic))
              .flatMap(callee -> known.body(callee, call.parts()));
      if (body.isPresent()) {
        steps++;
        savesTerm |= known.savesTerm();
      }
      return body.map(
          own ->
              facts.rewrite(
                  own,
                  (block, here) ->
                      block instanceof Block.Return end
                          ? drive(context.apply(end.value()))
                          : block));
    }

    /** Whether an argument is new or a constant. Without one, inlining only unrolls a recursion. */
    private boolean isStatic(Value argument) {
      return argument instanceof Value.Construct
          || (argument.type() instanceof Type.OfSort type
              && !type.isBuiltIn()
              && KnownCall.areConstants(leftSides.new At(facts).roots(argument, type.sort())));
    }

    /**
     * Tests whether an argument has the call's own constructor at its root, if no rule applies
     * then. Where a constructor nests, as a digit is put after digits, that is the common case.
     */
    private Optional<Block> speculate(Value.Call call, UnaryOperator<Value> context) {
      if (!constructs(call)) {
        return Optional.empty();
      }
      Operator root = call.method().operator();
      Local local = Local.refined(root);
      Supplier<Boolean> stays = () -> leftSides.new At(facts).isIrreducible(root, call.parts());
      for (Value part : call.parts()) {
        if (part instanceof Local
            && part.type().equals(call.type())
            && facts.refined(part).isEmpty()
            && facts.assuming(part, local, stays)) {
          steps++;
          Value built = context.apply(new Value.Construct(root, call.parts()));
          Arm<Local> arm = new Arm<>(local, facts.assuming(part, local, () -> drive(built)));
          Block otherwise = new Block.Return(context.apply(call));
          return Optional.of(new Block.Match(part, List.of(arm), Optional.of(otherwise)));
        }
      }
      return Optional.empty();
    }

    /** Makes the call as it is. It gets a local if the calls after it can be unfolded. */
    private Block keep(Value.Call call, UnaryOperator<Value> context) {
      Local result = new Local("result", call.type());
      Value rest = context.apply(result);
      Block driven = drive(rest);
      return driven.equals(new Block.Return(rest))
          ? new Block.Return(context.apply(call))
          : new Block.Let(result, call, driven);
    }
  }
}
