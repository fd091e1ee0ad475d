package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.BlockVisitor;
import org.ddrs.generator.internal.back.ir.JoinPoint;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Writes one method of the rules, with a pattern switch or with {@code instanceof}. Each visit
 * writes one statement, and gives the block that follows it at the same depth, if there is one.
 */
final class MethodWriter implements BlockVisitor<Optional<Block>> {
  /** From this many single indices on, a switch is clearer than comparisons. */
  private static final int SWITCH_THRESHOLD = 4;

  private final Method method;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;
  private final ValueWriter values;
  private final CodeBlock.Builder code = CodeBlock.builder();

  /**
   * How many Java blocks are open. At 1 the loop's body is about to end, so no {@code continue} is
   * needed.
   */
  private int depth;

  private NameSpace scope;
  private Optional<Chain> chain = Optional.empty();

  /** The field or element in which results are stored, if the method has a cache. */
  private Optional<CodeBlock> cache = Optional.empty();

  /** The Java variables in which each join point receives its locals. */
  private final Map<JoinPoint, List<String>> joins = new HashMap<>();

  MethodWriter(
      Method method, JavaNames names, Target target, TermClasses terms, RuleClasses rules) {
    this.method = method;
    this.names = names;
    this.target = target;
    this.terms = terms;
    this.scope = names.variableSpace();
    this.values = new ValueWriter(method.label(), names, target, terms, rules);
  }

  MethodSpec write() {
    MethodSpec.Builder result =
        MethodSpec.methodBuilder(names.method(method.label()))
            .addModifiers(Modifier.STATIC)
            .returns(names.of(method.label().result()));
    if (method.body() instanceof Block.Cached) {
      scope.take(names.cache(method.label()));
    }
    for (Local parameter : method.parameters()) {
      result.addParameter(names.of(parameter.type()), values.declare(parameter, scope));
    }
    comment(method.comment().isEmpty() ? "" : method.comment() + "\n\n");
    write(Optional.of(method.body()));
    return result.addCode(code.build()).build();
  }

  private void write(Optional<Block> first) {
    for (Optional<Block> next = first; next.isPresent(); ) {
      next = next.get().accept(this);
    }
  }

  /** Writes a Java block. Its opening may declare a local, and its body starts as given. */
  private Optional<Block> nested(Supplier<CodeBlock> opening, Supplier<Optional<Block>> body) {
    NameSpace outer = scope;
    scope = outer.inner();
    code.beginControlFlow("$L", opening.get());
    depth++;
    write(body.get());
    depth--;
    code.endControlFlow();
    scope = outer;
    return Optional.empty();
  }

  private Optional<Block> nested(Block body, String opening, Object... arguments) {
    return nested(() -> CodeBlock.of(opening, arguments), () -> Optional.of(body));
  }

  private void comment(String text) {
    JavaText.commentLines(text)
        .forEach(line -> code.add(line.isEmpty() ? "$L\n" : "// $L\n", line));
  }

  private void declare(Local local, CodeBlock value) {
    code.addStatement("$T $N = $L", names.of(local.type()), values.declare(local, scope), value);
  }

  @Override
  public Optional<Block> returns(Block.Return end) {
    CodeBlock value = values.write(end.value());
    CodeBlock whole = chain.map(open -> open.close(value)).orElse(value);
    code.addStatement(
        "return $L", cache.map(own -> CodeBlock.of("$L = $L", own, whole)).orElse(whole));
    return Optional.empty();
  }

  @Override
  public Optional<Block> unreachable() {
    code.addStatement("throw new $T()", AssertionError.class);
    return Optional.empty();
  }

  @Override
  public Optional<Block> rule(Block.Rule rule) {
    comment(rule.origin().comment());
    return Optional.of(rule.rest());
  }

  @Override
  public Optional<Block> let(Block.Let let) {
    declare(let.local(), values.write(let.value()));
    return Optional.of(let.rest());
  }

  @Override
  public Optional<Block> step(Block.Step step) {
    code.addStatement("$L.step()", values.write(step.meter()));
    return Optional.of(step.rest());
  }

  @Override
  public Optional<Block> store(Block.Store store) {
    code.addStatement(
        "$L[$L] = $L", values.write(store.array()), store.place(), values.write(store.value()));
    return Optional.of(store.rest());
  }

  @Override
  public Optional<Block> match(Block.Match match) {
    CodeBlock term = values.write(match.term());
    List<Arm<Local>> arms = match.arms();
    if (target.hasPatternSwitch() && arms.size() > 1) {
      return patternSwitch(match, term);
    }
    for (Arm<Local> arm : arms.subList(0, arms.size() - (match.otherwise().isEmpty() ? 1 : 0))) {
      TypeName type = names.of(arm.label().type());
      nested(
          () -> {
            String binding = usesBinding(arm) ? " " + values.declare(arm.label(), scope) : "";
            return CodeBlock.of("if ($L instanceof $T$L)", term, type, binding);
          },
          () -> Optional.of(arm.body()));
    }
    return match.otherwise().or(() -> lastArm(arms.get(arms.size() - 1), term));
  }

  /** No other constructor is left, so this one needs no test. */
  private Optional<Block> lastArm(Arm<Local> last, CodeBlock term) {
    if (usesBinding(last)) {
      declare(last.label(), CodeBlock.of("($T) $L", names.of(last.label().type()), term));
    }
    return Optional.of(last.body());
  }

  private static boolean usesBinding(Arm<Local> arm) {
    return arm.body().freeLocals().contains(arm.label());
  }

  /** Java knows only the sealed types, so where some cannot occur, the last case is the default. */
  private Optional<Block> patternSwitch(Block.Match match, CodeBlock term) {
    List<Arm<Local>> arms = match.arms();
    boolean partial =
        match.otherwise().isEmpty()
            && arms.size() < terms.classCount(((Type.OfSort) match.term().type()).sort());
    code.beginControlFlow("switch ($L)", term);
    for (Arm<Local> arm : arms.subList(0, arms.size() - (partial ? 1 : 0))) {
      TypeName type = names.of(arm.label().type());
      nested(
          () -> CodeBlock.of("case $T $N ->", type, values.declare(arm.label(), scope)),
          () -> Optional.of(arm.body()));
    }
    if (partial) {
      nested(() -> CodeBlock.of("default ->"), () -> lastArm(arms.get(arms.size() - 1), term));
    }
    match.otherwise().ifPresent(otherwise -> nested(otherwise, "default ->"));
    code.endControlFlow();
    return Optional.empty();
  }

  @Override
  public Optional<Block> select(Block.Select select) {
    CodeBlock index = values.write(select.index());
    List<Arm<Range>> tested = select.arms().subList(0, select.arms().size() - 1);
    Block last = select.arms().get(tested.size()).body();
    List<Arm<Range>> cases = tested.stream().filter(arm -> arm.label().size() == 1).toList();
    if (cases.size() < SWITCH_THRESHOLD) {
      return comparisons(index, tested, last);
    }
    List<Arm<Range>> ranges = tested.stream().filter(arm -> arm.label().size() > 1).toList();
    code.beginControlFlow("switch ($L)", index);
    cases.forEach(arm -> nested(arm.body(), "case $L ->", arm.label().low()));
    nested(() -> CodeBlock.of("default ->"), () -> comparisons(index, ranges, last));
    code.endControlFlow();
    return Optional.empty();
  }

  private Optional<Block> comparisons(CodeBlock index, List<Arm<Range>> arms, Block last) {
    for (Arm<Range> arm : arms) {
      String relation = arm.label().size() == 1 ? "==" : "<=";
      nested(arm.body(), "if ($L $L $L)", index, relation, arm.label().high());
    }
    return Optional.of(last);
  }

  @Override
  public Optional<Block> test(Block.If test) {
    nested(test.holds(), "if ($L)", values.write(test.condition()));
    return Optional.of(test.fails());
  }

  /** Threads may race for the field: their terms are equal, and safe to publish in any way. */
  @Override
  public Optional<Block> cached(Block.Cached cached) {
    String field = names.cache(method.label());
    CodeBlock place = CodeBlock.of("$N", field);
    if (cached.size() > 1) {
      String slot = scope.takeNumbered("slot");
      code.addStatement("int $N = $L", slot, values.write(cached.slot()));
      place = CodeBlock.of("$N[$N]", field, slot);
    }
    Local known = new Local("cached", method.label().result());
    declare(known, place);
    nested(new Block.Return(known), "if ($L != null)", values.write(known));
    cache = Optional.of(place);
    return Optional.of(cached.body());
  }

  @Override
  public Optional<Block> loop(Block.Loop loop) {
    chain = loop.hole().map(hole -> new Chain(hole, names, scope));
    chain.ifPresent(open -> code.add(open.start()));
    return nested(loop.body(), "while (true)");
  }

  /** Assigns the parameters at once: one that a later argument reads is assigned last. */
  @Override
  public Optional<Block> continues(Block.Continue jump) {
    jump.cell().ifPresent(cell -> code.add(chain.orElseThrow().add(values.write(cell))));
    List<Value> arguments = jump.arguments();
    List<CodeBlock> postponed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Local parameter = method.parameters().get(i);
      if (arguments.get(i).equals(parameter)) {
        continue;
      }
      CodeBlock value = values.write(arguments.get(i));
      if (arguments.stream().skip(i + 1L).flatMap(Value::all).anyMatch(parameter::equals)) {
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
    return Optional.empty();
  }

  /** The rest goes in a labelled block, from which a jump breaks out to the body. */
  @Override
  public Optional<Block> join(Block.Join join) {
    List<String> variables = new ArrayList<>();
    List<Local> captured = join.point().captured();
    for (Local local : captured) {
      variables.add(scope.takeNumbered(local.name()));
      code.addStatement("$T $N", names.of(local.type()), variables.get(variables.size() - 1));
    }
    joins.put(join.point(), variables);
    nested(join.rest(), "join$L:", join.point().number());
    IntStream.range(0, captured.size())
        .forEach(i -> values.rename(captured.get(i), variables.get(i)));
    return Optional.of(join.body());
  }

  @Override
  public Optional<Block> jump(Block.Jump jump) {
    Iterator<String> variables = requireNonNull(joins.get(jump.point())).iterator();
    jump.values()
        .forEach(local -> code.addStatement("$N = $L", variables.next(), values.write(local)));
    code.addStatement("break join$L", jump.point().number());
    return Optional.empty();
  }
}
