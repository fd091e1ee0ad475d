package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.optimise.Block;
import org.ddrs.generator.internal.back.optimise.Block.Arm;
import org.ddrs.generator.internal.back.optimise.Local;
import org.ddrs.generator.internal.back.optimise.Method;
import org.ddrs.generator.internal.back.optimise.Type;
import org.ddrs.generator.internal.back.optimise.Value;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Range;

/** Writes one method of the rules, with a pattern switch or with {@code instanceof}. */
final class MethodWriter {
  /** From this many single indices on, a switch is clearer than comparisons. */
  private static final int SWITCH_THRESHOLD = 4;

  private final Method method;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;
  private final ValueWriter values;
  private final CodeBlock.Builder code = CodeBlock.builder();

  /** How many blocks are open. At 1, the end of the loop is next, and a jump needs no word. */
  private int depth;

  private Optional<Chain> chain = Optional.empty();

  MethodWriter(
      Method method, JavaNames names, Target target, TermClasses terms, RuleClasses rules) {
    this.method = method;
    this.names = names;
    this.target = target;
    this.terms = terms;
    this.values = new ValueWriter(method.label(), names, target, terms, rules);
  }

  MethodSpec write() {
    MethodSpec.Builder result =
        MethodSpec.methodBuilder(names.method(method.label()))
            .addModifiers(Modifier.STATIC)
            .returns(names.of(method.result()));
    NameSpace scope = names.variableSpace();
    method.kept().ifPresent(once -> scope.take(names.kept(method.label())));
    for (Local parameter : method.parameters()) {
      result.addParameter(names.of(parameter.type()), values.declare(parameter, scope));
    }
    chain = method.hole().map(hole -> new Chain(hole, names, scope));
    chain.ifPresent(open -> code.add(open.start()));
    if (chain.isPresent()
        || method.body().all().anyMatch(block -> method.selfTailCall(block).isPresent())) {
      nested(CodeBlock.of("while (true)"), method.body(), scope);
    } else {
      block(method.body(), scope);
    }
    return result.addCode(code.build()).build();
  }

  private void nested(CodeBlock opening, Block block, NameSpace scope) {
    nested(opening, () -> block(block, scope.inner()));
  }

  private void nested(CodeBlock opening, Runnable body) {
    code.beginControlFlow("$L", opening);
    depth++;
    body.run();
    depth--;
    code.endControlFlow();
  }

  private void block(Block block, NameSpace scope) {
    if (block instanceof Block.Comment comment) {
      JavaText.commentLines(comment.text())
          .forEach(line -> code.add(line.isEmpty() ? "$L\n" : "// $L\n", line));
      block(comment.rest(), scope);
    } else if (block instanceof Block.Step step) {
      code.addStatement("$L.step()", values.write(step.meter()));
      block(step.rest(), scope);
    } else if (block instanceof Block.Let let) {
      declare(let.local(), values.write(let.value()), scope);
      block(let.rest(), scope);
    } else if (block instanceof Block.Store store) {
      code.addStatement(
          "$L[$L] = $L", values.write(store.frame()), store.place(), values.write(store.value()));
      block(store.rest(), scope);
    } else if (block instanceof Block.Match match) {
      if (Type.isBuiltIn(match.term().type())) {
        literalChain(match, scope);
      } else if (target.hasPatternSwitch() && match.arms().size() > 1) {
        patternSwitch(match, scope);
      } else {
        instanceofChain(match, scope);
      }
    } else if (block instanceof Block.Select select) {
      select(values.write(select.index()), select.arms(), scope);
    } else if (block instanceof Block.If test) {
      nested(
          CodeBlock.of("if ($L)", values.write(test.condition(), test.meter())),
          test.holds(),
          scope);
      block(test.fails(), scope);
    } else if (block instanceof Block.Once once) {
      once(once, scope);
    } else if (block instanceof Block.Return end) {
      end(end, scope);
    } else {
      code.addStatement("throw new $T()", AssertionError.class);
    }
  }

  private void end(Block.Return end, NameSpace scope) {
    Optional<List<Value>> inHole = method.callInHole(end);
    if (inHole.isPresent()) {
      code.add(chain.orElseThrow().add(end.value(), values));
      jump(inHole.get(), scope);
    } else if (method.selfTailCall(end).isPresent()) {
      jump(end.value().parts(), scope);
    } else {
      CodeBlock value = values.write(end.value());
      code.addStatement("return $L", chain.map(open -> open.close(value)).orElse(value));
    }
  }

  /** Threads may race for the field: their terms are equal, and safe to publish in any way. */
  private void once(Block.Once once, NameSpace scope) {
    String field = names.kept(method.label());
    CodeBlock place = CodeBlock.of("$N", field);
    if (once.size() > 1) {
      String slot = scope.takeNumbered("slot");
      code.addStatement("int $N = $L", slot, values.write(once.slot()));
      place = CodeBlock.of("$N[$N]", field, slot);
    }
    String kept = scope.takeNumbered("kept");
    code.addStatement("$T $N = $L", names.of(method.result()), kept, place)
        .addStatement(
            "return $1N != null ? $1N : ($2L = $3L)", kept, place, values.write(once.value()));
  }

  private void declare(Local local, CodeBlock value, NameSpace scope) {
    code.addStatement("$T $N = $L", names.of(local.type()), values.declare(local, scope), value);
  }

  /** No rules can name all literals, so there is a branch for the others. */
  private void literalChain(Block.Match match, NameSpace scope) {
    for (Arm<Local> arm : match.arms()) {
      Value literal = new Value.Literal(((Type.OfLiteral) arm.label().type()).literal());
      CodeBlock test =
          values.write(new Condition.Equality<>(match.term(), literal, true), Optional.empty());
      nested(CodeBlock.of("if ($L)", test), arm.body(), scope);
    }
    block(match.otherwise().orElseGet(Block.Unreachable::new), scope);
  }

  private void instanceofChain(Block.Match match, NameSpace scope) {
    CodeBlock term = values.write(match.term());
    List<Arm<Local>> arms = match.arms();
    int tested = match.otherwise().isPresent() ? arms.size() : arms.size() - 1;
    for (Arm<Local> arm : arms.subList(0, tested)) {
      NameSpace inner = scope.inner();
      String binding = usesBinding(arm) ? " " + values.declare(arm.label(), inner) : "";
      TypeName type = names.of(arm.label().type());
      nested(CodeBlock.of("if ($L instanceof $T$L)", term, type, binding), arm.body(), inner);
    }
    if (match.otherwise().isPresent()) {
      block(match.otherwise().get(), scope);
      return;
    }
    lastArm(arms.get(tested), term, scope);
  }

  /** No other constructor is left, so this one needs no test. */
  private void lastArm(Arm<Local> last, CodeBlock term, NameSpace scope) {
    if (usesBinding(last)) {
      declare(last.label(), CodeBlock.of("($T) $L", names.of(last.label().type()), term), scope);
    }
    block(last.body(), scope);
  }

  private static boolean usesBinding(Arm<Local> arm) {
    return arm.body().freeLocals().contains(arm.label());
  }

  /** Java knows only the sealed types, so where some cannot occur, the last case is the default. */
  private void patternSwitch(Block.Match match, NameSpace scope) {
    CodeBlock term = values.write(match.term());
    List<Arm<Local>> arms = match.arms();
    boolean partial =
        match.otherwise().isEmpty()
            && arms.size() < terms.classCount(((Type.OfSort) match.term().type()).sort());
    code.beginControlFlow("switch ($L)", term);
    for (Arm<Local> arm : arms.subList(0, arms.size() - (partial ? 1 : 0))) {
      NameSpace inner = scope.inner();
      String binding = values.declare(arm.label(), inner);
      nested(
          CodeBlock.of("case $T $N ->", names.of(arm.label().type()), binding), arm.body(), inner);
    }
    CodeBlock rest = CodeBlock.of("default ->");
    if (partial) {
      nested(rest, () -> lastArm(arms.get(arms.size() - 1), term, scope.inner()));
    }
    match.otherwise().ifPresent(otherwise -> nested(rest, otherwise, scope));
    code.endControlFlow();
  }

  private void select(CodeBlock index, List<Arm<Range>> arms, NameSpace scope) {
    Arm<Range> last = arms.get(arms.size() - 1);
    Map<Boolean, List<Arm<Range>>> single =
        arms.subList(0, arms.size() - 1).stream()
            .collect(Collectors.partitioningBy(arm -> arm.label().size() == 1));
    List<Arm<Range>> cases = single.getOrDefault(true, List.of());
    if (cases.size() < SWITCH_THRESHOLD) {
      comparisons(index, arms.subList(0, arms.size() - 1), last, scope);
      return;
    }
    code.beginControlFlow("switch ($L)", index);
    cases.forEach(arm -> nested(CodeBlock.of("case $L ->", arm.label().low()), arm.body(), scope));
    code.beginControlFlow("default ->");
    comparisons(index, single.getOrDefault(false, List.of()), last, scope.inner());
    code.endControlFlow().endControlFlow();
  }

  private void comparisons(
      CodeBlock index, List<Arm<Range>> arms, Arm<Range> last, NameSpace scope) {
    for (Arm<Range> arm : arms) {
      String relation = arm.label().size() == 1 ? "==" : "<=";
      nested(CodeBlock.of("if ($L $L $L)", index, relation, arm.label().high()), arm.body(), scope);
    }
    block(last.body(), scope);
  }

  /** Assigns the parameters at once: one that a later argument reads is assigned last. */
  private void jump(List<Value> arguments, NameSpace scope) {
    List<CodeBlock> postponed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Local parameter = method.parameters().get(i);
      if (arguments.get(i).equals(parameter)) {
        continue;
      }
      CodeBlock value = values.write(arguments.get(i));
      if (arguments.stream().skip(i + 1L).flatMap(Value::locals).anyMatch(parameter::equals)) {
        String next = scope.takeNumbered("next");
        code.addStatement("$T $N = $L", names.of(parameter.type()), next, value);
        postponed.add(CodeBlock.of("$L = $N", values.write(parameter), next));
      } else {
        code.addStatement("$L = $L", values.write(parameter), value);
      }
    }
    postponed.forEach(code::addStatement);
    if (depth > 1) {
      code.addStatement("continue");
    }
  }
}
