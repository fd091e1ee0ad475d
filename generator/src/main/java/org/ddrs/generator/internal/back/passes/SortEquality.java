package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Gives each sort whose terms are compared a method for that, in place of the runtime's general
 * walk. It answers at once for one object and for different roots, and goes down a list or a number
 * in a loop.
 *
 * <pre>
 * if equal(x, y)    becomes    if equalNat(x, y)
 * </pre>
 *
 * <p>This is sound because two terms are equal if their roots and their arguments are. A
 * constructor with more than one argument of unbounded size is left to the runtime, which needs no
 * stack and compares a shared subterm only once.
 */
final class SortEquality {
  /** Each constructor with code of its own is one more test for all others. */
  private static final int MOST_CONSTRUCTORS = 4;

  private static final int MOST_ARGUMENTS = 8;

  /** How deeply the sorts below an argument may nest for it to count as small. */
  private static final int DEPTH = 3;

  private final Program program;
  private final Worklist worklist;
  private final Set<Label> methods;
  private final Map<Sort, Label> labels = new HashMap<>();
  private final Map<List<Object>, Boolean> small = new HashMap<>();

  private SortEquality(Program program) {
    this.program = program;
    this.worklist = new Worklist(program);
    this.methods = program.byLabel().keySet();
  }

  static Program specialise(Program program) {
    SortEquality pass = new SortEquality(program);
    return pass.worklist.changeOld(
        method -> method.mapValues(value -> value.rewrite(pass::compare)));
  }

  private Value compare(Value value) {
    if (!Primitive.EQUAL.gives(value) || !value.part(0).type().isTerm()) {
      return value;
    }
    Sort sort = sort(value.part(0).type());
    if (sort.imported().isPresent() || program.normalForms().constructors(sort).isEmpty()) {
      return value;
    }
    Label label = labels.get(sort);
    if (label == null) {
      Operator first = program.normalForms().constructors(sort).get(0);
      String name = worklist.name("equal" + Label.capitalise(sort.name()));
      label = new Label(Label.Role.PART, first, name, Type.Basic.BOOLEAN);
      labels.put(sort, label);
      worklist.add(method(label, sort));
    }
    return new Value.Call(label, value.parts());
  }

  private static Sort sort(Type term) {
    return term instanceof Type.OfConstructor known
        ? known.operator().sort()
        : ((Type.OfSort) term).sort();
  }

  private Method method(Label label, Sort sort) {
    Local left = new Local("left", new Type.OfSort(sort));
    Local right = new Local("right", left.type());
    Block general = new Block.Return(test(Primitive.EQUAL, left, right));
    List<Arm<Local>> arms = new ArrayList<>();
    for (Operator constructor :
        free(sort).filter(each -> isChain(each, DEPTH)).limit(MOST_CONSTRUCTORS).toList()) {
      Local one = Local.refined(constructor);
      Local other = Local.refined(constructor);
      Block fields = fields(one, other, constructor);
      arms.add(
          new Arm<>(
              one, new Block.Match(right, List.of(new Arm<>(other, fields)), Optional.empty())));
    }
    Block body =
        new Block.If(
            test(Primitive.SAME, left, right),
            answer(true, sort),
            unless(
                test(Primitive.SAME_ROOT, left, right),
                sort,
                arms.isEmpty() ? general : new Block.Match(left, arms, Optional.of(general))));
    boolean loops = body.all().anyMatch(Block.Continue.class::isInstance);
    return new Method(
        label, "", List.of(left, right), loops ? new Block.Loop(Optional.empty(), body) : body);
  }

  /** Compares the small arguments, and goes on with the one of the same sort. */
  private Block fields(Local one, Local other, Operator constructor) {
    Sort sort = constructor.sort();
    if (program.run(constructor).isPresent()) {
      Function<RunOperation, List<Value>> both =
          operation -> List.of(operation.of(constructor, one), operation.of(constructor, other));
      return unless(
          Primitive.SAME.of(Type.Basic.BOOLEAN, both.apply(RunOperation.COUNT)),
          sort,
          new Block.Continue(Optional.empty(), both.apply(RunOperation.BASE)));
    }
    Block rest = answer(true, sort);
    List<Value> tests = new ArrayList<>();
    for (Value field : Value.Field.of(one, constructor)) {
      Value twin = field.with(0, other);
      if (field.type().equals(new Type.OfSort(sort))) {
        rest = new Block.Continue(Optional.empty(), List.of(field, twin));
      } else {
        tests.add(
            0,
            compare(
                test(
                    field.type() == Type.Basic.INDEX ? Primitive.SAME : Primitive.EQUAL,
                    field,
                    twin)));
      }
    }
    for (Value test : tests) {
      rest = unless(test, sort, rest);
    }
    return rest;
  }

  /** The constructors that have arguments and no rules. */
  private Stream<Operator> free(Sort sort) {
    return program.normalForms().constructors(sort).stream()
        .filter(each -> !program.layout(each).isCanonical())
        .filter(each -> !methods.contains(Label.rules(each)));
  }

  /** Whether a constructor has at most one argument of its own sort, and all others are small. */
  private boolean isChain(Operator constructor, int depth) {
    Sort own = constructor.sort();
    List<Sort> sorts = constructor.operands().stream().map(Parameter.Operand::sort).toList();
    return constructor.arity() <= MOST_ARGUMENTS
        && Collections.frequency(sorts, own) <= 1
        && sorts.stream().allMatch(sort -> sort.equals(own) || isSmall(sort, depth));
  }

  /** Whether the terms of a sort, stuck calls aside, have few nodes. A run is one. */
  private boolean isSmall(Sort sort, int depth) {
    if (sort.isBuiltIn() || sort.imported().isPresent() || depth == 0) {
      return sort.isBuiltIn();
    }
    Boolean known = small.get(List.of(sort, depth));
    if (known == null) {
      known =
          free(sort)
              .allMatch(
                  each ->
                      program.run(each).isPresent()
                          || (isChain(each, depth - 1)
                              && each.operands().stream()
                                  .noneMatch(operand -> operand.sort().equals(sort))));
      small.put(List.of(sort, depth), known);
    }
    return known;
  }

  private static Value test(Primitive comparison, Value left, Value right) {
    return comparison.of(Type.Basic.BOOLEAN, List.of(left, right));
  }

  private static Block unless(Value test, Sort sort, Block rest) {
    return new Block.If(
        Primitive.NOT.of(Type.Basic.BOOLEAN, List.of(test)), answer(false, sort), rest);
  }

  private static Block answer(boolean truth, Sort compared) {
    return new Block.Return(
        new Value.Literal(new Term.Literal(Sort.of(LiteralType.BOOLEAN, compared.span()), truth)));
  }
}
