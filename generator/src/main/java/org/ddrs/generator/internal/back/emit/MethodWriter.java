package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.BlockVisitor;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.JoinPoint;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Memoised;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.MissingCase;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Search;
import org.ddrs.generator.internal.back.ir.Tell;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Writes one method of the rules. Each visit writes one statement, and gives the block that follows
 * it at the same depth, if there is one.
 */
final class MethodWriter implements BlockVisitor<Optional<Block>> {
  /** From this many single indices on, a switch is clearer than comparisons. */
  private static final int SWITCH_THRESHOLD = 4;

  private final Method method;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;
  private final ValueWriter values;
  private final MethodBody body;
  private final CodeBlock.Builder code;
  private final ExceptionWriter exceptions;

  private Optional<Chain> chain = Optional.empty();

  /** What a result goes through on its way out: the method's cache, if it has one. */
  private UnaryOperator<CodeBlock> storing = value -> value;

  /** The depth of the body of each search that is open, the innermost first. */
  private final Deque<Integer> searches = new ArrayDeque<>();

  /** The Java variables in which each join point receives its locals. */
  private final Map<JoinPoint, List<String>> joins = new HashMap<>();

  MethodWriter(
      Method method, JavaNames names, Target target, TermClasses terms, RuleClasses rules) {
    this.method = method;
    this.names = names;
    this.target = target;
    this.terms = terms;
    this.body = new MethodBody(names.variableSpace().without(OperationWriter.CLASSES::contains));
    this.code = body.code;
    this.values = new ValueWriter(method.label(), names, target, terms, rules);
    this.exceptions = new ExceptionWriter(body, values, names, target);
    rules.literals(method.label()).usedIn(method).forEach(body.scope()::take);
  }

  MethodSpec write() {
    MethodSpec.Builder result =
        MethodSpec.methodBuilder(names.method(method.label()))
            .addModifiers(Modifier.STATIC)
            .returns(names.of(method.label().result()));
    if (method.body() instanceof Cached) {
      body.scope().take(names.cache(method.label()));
    }
    for (Local parameter : method.parameters()) {
      result.addParameter(names.of(parameter.type()), values.declare(parameter, body.scope()));
    }
    body.comment(method.comment().isEmpty() ? "" : method.comment() + "\n\n");
    if (method.label().operator().kind() instanceof OperatorKind.Extern
        && method.label().hasRules()) {
      result.addAnnotation(
          AnnotationSpec.builder(SuppressWarnings.class)
              .addMember("value", "{$S, $S, $S}", "deprecation", "removal", "unchecked")
              .build());
      exceptions.callExtern(() -> write(Optional.of(method.body())));
    } else {
      write(Optional.of(method.body()));
    }
    return result.addCode(code.build()).build();
  }

  void write(Optional<Block> first) {
    for (Optional<Block> next = first; next.isPresent(); ) {
      next = next.get().accept(this);
    }
  }

  /** Writes a Java block. Its opening may declare a local, and its body starts as given. */
  private Optional<Block> nested(Supplier<CodeBlock> opening, Supplier<Optional<Block>> start) {
    body.nested(opening, () -> write(start.get()));
    return Optional.empty();
  }

  private Optional<Block> nested(Block block, String opening, Object... arguments) {
    return nested(() -> CodeBlock.of(opening, arguments), () -> Optional.of(block));
  }

  void declare(Local local, CodeBlock value) {
    if (exceptions.assigns(local)) {
      code.addStatement("$L = $L", values.write(local), value);
    } else {
      code.addStatement(
          "$T $N = $L", names.of(local.type()), values.declare(local, body.scope()), value);
    }
  }

  @Override
  public Optional<Block> returns(Block.Return end) {
    CodeBlock value = values.write(end.value());
    CodeBlock whole = chain.map(open -> open.close(value)).orElse(value);
    code.addStatement("return $L", storing.apply(whole));
    return Optional.empty();
  }

  @Override
  public Optional<Block> unreachable() {
    code.addStatement("throw new $T()", AssertionError.class);
    return Optional.empty();
  }

  @Override
  public Optional<Block> missingCase(MissingCase end) {
    exceptions.missingCase(end);
    return Optional.empty();
  }

  @Override
  public Optional<Block> attempt(Try attempt) {
    return exceptions.attempt(attempt, this);
  }

  @Override
  public Optional<Block> rule(Block.Rule rule) {
    body.comment(rule.origin().comment());
    return Optional.of(rule.rest());
  }

  @Override
  public Optional<Block> let(Block.Let let) {
    declare(let.local(), values.write(let.value()));
    return Optional.of(let.rest());
  }

  @Override
  public Optional<Block> step(Block.Step step) {
    code.addStatement(
        "$L.step($L)", values.write(step.meter()), step.count() == 1 ? "" : step.count());
    return Optional.of(step.rest());
  }

  @Override
  public Optional<Block> tell(Tell tell) {
    code.add(values.tell(tell));
    return Optional.of(tell.rest());
  }

  @Override
  public Optional<Block> store(Block.Store store) {
    code.addStatement(
        "$L[$L] = $L", values.write(store.array()), store.place(), values.write(store.value()));
    return Optional.of(store.rest());
  }

  @Override
  public Optional<Block> match(Block.Match match) {
    return new MatchWriter(this, body, values, names, terms).write(match, target);
  }

  @Override
  public Optional<Block> search(Search search) {
    List<CodeBlock> over = search.over().stream().map(values::write).toList();
    searches.push(body.depth() + 1);
    nested(
        () -> {
          String cursor = values.declare(search.cursor(), body.scope());
          return over.size() == 1
              ? CodeBlock.of(
                  "for ($T $N : $L)", names.of(search.cursor().type()), cursor, over.get(0))
              : CodeBlock.of(
                  "for (int $1N = $2L, $3N = $4L; $1N < $3N; $1N++)",
                  cursor,
                  over.get(0),
                  body.scope().takeNumbered("end"),
                  over.get(1));
        },
        () -> Optional.of(search.body()));
    searches.pop();
    return Optional.of(search.exhausted());
  }

  /** At the depth of its search, the body of that loop is about to end. */
  @Override
  public Optional<Block> retry() {
    if (body.depth() > searches.element()) {
      code.addStatement("continue");
    }
    return Optional.empty();
  }

  @Override
  public Optional<Block> select(Block.Select select) {
    CodeBlock index = select.index().accept(values).at(JavaExpression.Level.SHIFT);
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
    if (Primitive.OR_FALSE.gives(test.condition())) {
      exceptions.orFalse(
          () -> nested(test.holds(), "if ($L)", values.write(test.condition().part(0))));
    } else {
      nested(test.holds(), "if ($L)", values.write(test.condition()));
    }
    return Optional.of(test.fails());
  }

  @Override
  public Optional<Block> cached(Cached cached) {
    storing = new CacheWriter(method.label(), body, values, names).lookUp(cached);
    return Optional.of(cached.body());
  }

  @Override
  public Optional<Block> memoised(Memoised end) {
    new CacheWriter(method.label(), body, values, names).recall(end, target);
    return Optional.empty();
  }

  @Override
  public Optional<Block> loop(Block.Loop loop) {
    Optional<String> first = loop.first().map(cell -> values.write(cell).toString());
    chain = loop.hole().map(hole -> new Chain(hole, first, names, body.scope()));
    chain.ifPresent(open -> code.add(open.start()));
    return nested(loop.body(), method.has(Search.class) ? "rewrite: while (true)" : "while (true)");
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
        String next = body.scope().takeNumbered("next");
        code.addStatement("$T $N = $L", names.of(parameter.type()), next, value);
        postponed.add(CodeBlock.of("$L = $N", values.write(parameter), next));
      } else {
        code.addStatement("$L = $L", values.write(parameter), value);
      }
    }
    postponed.forEach(code::addStatement);
    // At the depth 1 the body of the loop is about to end.
    if (body.depth() > 1) {
      code.addStatement(searches.isEmpty() ? "continue" : "continue rewrite");
    }
    return Optional.empty();
  }

  /** The rest goes in a labelled block, from which a jump breaks out to the body. */
  @Override
  public Optional<Block> join(Block.Join join) {
    List<String> variables = new ArrayList<>();
    List<Local> captured = join.point().captured();
    for (Local local : captured) {
      variables.add(body.scope().takeNumbered(local.name()));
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
