package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.JavaMember;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * Writes the branches on the constructor of a term, with a pattern switch or with {@code
 * instanceof}.
 */
final class MatchWriter {
  private final MethodWriter method;
  private final MethodBody body;
  private final ValueWriter values;
  private final JavaNames names;
  private final TermClasses terms;

  MatchWriter(
      MethodWriter method,
      MethodBody body,
      ValueWriter values,
      JavaNames names,
      TermClasses terms) {
    this.method = method;
    this.body = body;
    this.values = values;
    this.names = names;
    this.terms = terms;
  }

  /** Gives the block that follows at the same depth. */
  Optional<Block> write(Block.Match match, Target target) {
    CodeBlock term = values.write(match.term());
    List<Arm<Local>> arms = match.arms();
    Sort sort = ((Type.OfSort) match.term().type()).sort();
    if (target.hasPatternSwitch() && arms.size() > 1 && !sort.isAdopted()) {
      patternSwitch(match, term, terms.classCount(sort));
      return Optional.empty();
    }
    for (Arm<Local> arm : arms.subList(0, arms.size() - (match.otherwise().isEmpty() ? 1 : 0))) {
      nested(() -> CodeBlock.of("if ($L)", test(arm, term)), () -> Optional.of(arm.body()));
    }
    return match.otherwise().or(() -> lastArm(arms.get(arms.size() - 1), term));
  }

  private CodeBlock test(Arm<Local> arm, CodeBlock term) {
    Operator constructor = ((Type.OfConstructor) arm.label().type()).operator();
    if (constructor.member().flatMap(JavaMember::constant).isPresent()) {
      return CodeBlock.of("$L == $L", term, terms.construct(constructor, CodeBlock.of("")));
    }
    String binding = usesBinding(arm) ? " " + values.declare(arm.label(), body.scope()) : "";
    return CodeBlock.of("$L instanceof $T$L", term, names.of(constructor), binding);
  }

  private void nested(Supplier<CodeBlock> opening, Supplier<Optional<Block>> start) {
    body.nested(opening, () -> method.write(start.get()));
  }

  /** No other constructor is left, so this one needs no test. */
  private Optional<Block> lastArm(Arm<Local> last, CodeBlock term) {
    if (usesBinding(last)) {
      method.declare(last.label(), CodeBlock.of("($T) $L", names.of(last.label().type()), term));
    }
    return Optional.of(last.body());
  }

  private static boolean usesBinding(Arm<Local> arm) {
    return arm.body().freeLocals().contains(arm.label());
  }

  /** Java knows only the sealed types, so where some cannot occur, the last case is the default. */
  private void patternSwitch(Block.Match match, CodeBlock term, int classes) {
    List<Arm<Local>> arms = match.arms();
    boolean partial = match.otherwise().isEmpty() && arms.size() < classes;
    body.code.beginControlFlow("switch ($L)", term);
    for (Arm<Local> arm : arms.subList(0, arms.size() - (partial ? 1 : 0))) {
      TypeName type = names.of(arm.label().type());
      nested(
          () -> CodeBlock.of("case $T $N ->", type, values.declare(arm.label(), body.scope())),
          () -> Optional.of(arm.body()));
    }
    if (partial) {
      nested(() -> CodeBlock.of("default ->"), () -> lastArm(arms.get(arms.size() - 1), term));
    }
    if (match.otherwise().isPresent()) {
      nested(() -> CodeBlock.of("default ->"), match::otherwise);
    }
    body.code.endControlFlow();
  }
}
