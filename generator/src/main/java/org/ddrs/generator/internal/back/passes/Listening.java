package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Origin;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Tell;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Tells a listener of each rule that is applied, once the meter has allowed its step.
 *
 * <pre>
 * rule [a] f(x) = g(x)    becomes    rule [a] f(x) = g(x)
 * step meter                         step meter
 * return g(x, meter)                 tell meter f("a", "[a] f(x) = g(x)", x)
 *                                    return g(x, meter)
 * </pre>
 *
 * <p>Metered code has no specialised methods, and no parts yet. So the parameters of a method that
 * applies a rule start with the arguments of the call, and end with the meter.
 */
final class Listening {
  /** A string constant has at most 65,535 bytes, and a character takes up to six. */
  private static final int LONGEST_TEXT = 10_000;

  private Listening() {}

  static Program listen(Program program) {
    return program.map(method -> method.with(method.body().rewrite(block -> tell(block, method))));
  }

  private static Block tell(Block block, Method method) {
    if (!(block instanceof Block.Rule rule
        && rule.origin().isApplied()
        && rule.rest() instanceof Block.Step step)) {
      return block;
    }
    Origin origin = rule.origin();
    Scheme scheme = origin.scheme();
    List<Local> parameters = method.parameters();
    List<Value> message = new ArrayList<>();
    message.add(string(scheme.tag().orElse(""), scheme));
    message.add(string(scheme.text(), scheme));
    message.addAll(
        parameters.subList(0, Math.min(origin.operator().arity(), parameters.size() - 1)));
    Block told = new Tell(step.meter(), origin.operator(), List.copyOf(message), step.rest());
    return new Block.Rule(origin, step.with(List.of(told)));
  }

  private static Value string(String text, Scheme scheme) {
    String kept =
        text.codePointCount(0, text.length()) <= LONGEST_TEXT
            ? text
            : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
    return new Value.Literal(new Term.Literal(Sort.of(LiteralType.STRING, scheme.span()), kept));
  }
}
