package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Repeats an operator that works like an odometer by dividing the count. Its rules must add one to
 * the last digit of a term, and on the highest digit start again and apply the operator to the
 * rest:
 *
 * <pre>
 * S(x :d i) = x :d i'      gives    repeatSucc(count, append):
 * S(x :d 9) = S(x) :d 0               let sum = count % 10 + append.i
 *                                     return new append(repeatSucc(count / 10 + sum / 10, append.x), sum % 10)
 * </pre>
 *
 * <p>This is sound if no rule applies to any of the terms on the way. So no rule may match a digit
 * after what can stand before one, and the operator must turn each such term into another.
 */
final class Carries {
  /** A sum of two digits must fit in an int. */
  private static final int LARGEST_RADIX = 1 << 20;

  private final Method rules;
  private final Operator append;
  private final int front;
  private final Range digits;

  private Carries(Method rules, Operator append) {
    this.rules = rules;
    this.append = append;
    this.front = append.parameters().indexOf(append.operands().get(0));
    this.digits = append.indices().get(0).range();
  }

  static Program carry(Program program) {
    Map<Label, Method> methods = program.byLabel();
    LeftSides leftSides = new LeftSides(program);
    return program.map(
        method -> {
          Operator operator = method.label().operator();
          Method rules = methods.get(Label.rules(operator));
          Optional<RepetitionLoop> loop = RepetitionLoop.of(method);
          if (loop.isEmpty() || rules == null || operator.arity() != 1 || !Copies.isSmall(rules)) {
            return method;
          }
          return program.normalForms().constructors(operator.sort()).stream()
              .filter(Carries::appendsDigit)
              .map(append -> new Carries(rules, append))
              .filter(pass -> pass.isOdometer() && leftSides.preserves(rules, pass.append))
              .findFirst()
              .map(pass -> pass.dividing(loop.get()))
              .orElse(method);
        });
  }

  private static boolean appendsDigit(Operator constructor) {
    return constructor.arity() == 2
        && constructor.imported().isEmpty()
        && constructor.indices().size() == 1
        && constructor.operands().get(0).sort().equals(constructor.sort())
        && constructor.indices().get(0).range().size() > 1
        && constructor.indices().get(0).range().size() <= LARGEST_RADIX;
  }

  private Value append(Value rest, Value digit) {
    return new Value.Construct(append, front == 0 ? List.of(rest, digit) : List.of(digit, rest));
  }

  private boolean isOdometer() {
    Local rest = new Local("rest", rules.label().result());
    Local digit = new Local("digit", Type.Basic.INDEX);
    if (!(KnownConstructors.simplify(rules, List.of(append(rest, digit)))
            instanceof Block.Select select)
        || !select.index().equals(digit)) {
      return false;
    }
    int next = digits.low();
    for (Arm<Range> arm : select.arms()) {
      Range range = arm.label();
      List<Value> wanted = new ArrayList<>();
      if (range.equals(Range.of(digits.high()))) {
        wanted.add(
            append(new Value.Call(rules.label(), List.of(rest)), new Value.Index(digits.low())));
      } else if (range.high() < digits.high()) {
        wanted.add(append(rest, Primitive.ADD.of(digit, new Value.Index(1))));
        wanted.add(
            range.size() == 1 ? append(rest, new Value.Index(range.low() + 1)) : wanted.get(0));
      }
      if (range.low() != next || wanted.stream().noneMatch(result -> gives(arm.body(), result))) {
        return false;
      }
      next = range.high() + 1;
    }
    return next == digits.high() + 1;
  }

  /** Whether a rule gives a term, by building it or by calling its constructor. */
  private static boolean gives(Block block, Value term) {
    return block instanceof Block.Rule rule
        && rule.rest() instanceof Block.Return end
        && end.value().operator().equals(term.operator())
        && end.value().parts().equals(term.parts());
  }

  private Method dividing(RepetitionLoop loop) {
    Local whole = Local.refined(append);
    List<Value> fields = Value.Field.of(whole, append);
    Value radix = new Value.Index((int) digits.size());
    Local sum = new Local("sum", Type.Basic.INDEX);
    Value carries =
        Primitive.ADD.of(Primitive.DIVIDE.of(loop.count(), radix), Primitive.DIVIDE.of(sum, radix));
    Value rest = new Value.Call(loop.method().label(), List.of(carries, fields.get(front)));
    Block divide =
        new Block.Let(
            sum,
            Primitive.ADD.of(
                Primitive.REMAINDER.of(loop.count(), radix),
                shifted(Primitive.SUBTRACT, fields.get(1 - front))),
            new Block.Return(
                append(rest, shifted(Primitive.ADD, Primitive.REMAINDER.of(sum, radix)))));
    Value term = loop.arguments().get(0);
    List<Arm<Local>> arms = new ArrayList<>(List.of(new Arm<>(whole, divide)));
    if (loop.step() instanceof Block.Match strides && strides.term().equals(term)) {
      strides.arms().stream()
          .filter(arm -> !arm.label().type().equals(whole.type()))
          .forEach(arms::add);
      return loop.withStep(new Block.Match(term, List.copyOf(arms), strides.otherwise()));
    }
    return loop.withStep(new Block.Match(term, arms, Optional.of(loop.step())));
  }

  private Value shifted(Primitive by, Value digit) {
    return digits.low() == 0 ? digit : by.of(digit, new Value.Index(digits.low()));
  }
}
