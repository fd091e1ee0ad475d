package org.ddrs.generator.internal.back.ir;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Prints the IR, for dumps and tests. {@code new} marks a term that is built, @ a primitive, and #
 * an operation on values.
 */
public final class IrPrinter implements BlockVisitor<Optional<Block>>, Value.Visitor<String> {
  private final StringBuilder text = new StringBuilder();
  private final Map<Local, String> names = new HashMap<>();

  /** The locals in scope, whose names a new one must avoid. */
  private final Set<String> taken = new HashSet<>();

  private int depth;

  private IrPrinter() {}

  /** The layouts that a pass has chosen, and then the methods. */
  public static String print(Program program) {
    Stream<String> layouts =
        program.layouts().entrySet().stream()
            .filter(
                each -> !each.getValue().equals(Layout.of(each.getKey(), program.normalForms())))
            .map(each -> "layout " + each.getKey() + ": " + print(each.getValue()) + "\n")
            .sorted();
    return Stream.concat(layouts, program.methods().stream().map(IrPrinter::print))
        .collect(Collectors.joining("\n"));
  }

  private static String print(Layout layout) {
    if (layout instanceof Layout.Singleton constant) {
      return "singleton, with the code " + constant.code().orElseThrow();
    }
    return layout instanceof Layout.Fields fields
        ? "fields, with holes " + new TreeSet<>(fields.holes())
        : layout.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  public static String print(Method method) {
    IrPrinter printer = new IrPrinter();
    String parameters = printer.declare(method.parameters());
    printer.nested(method.label().name() + "(" + parameters + ")", List.of(), method.body());
    return printer.text.toString();
  }

  private String declare(List<Local> locals) {
    for (Local local : locals) {
      String name = local.name();
      for (int number = 2; !taken.add(name); number++) {
        name = local.name() + number;
      }
      names.put(local, name);
    }
    return list(locals);
  }

  /** Prints a heading, which may declare locals, and a block below it. */
  private Optional<Block> nested(String heading, List<Local> declared, Block block) {
    Set<String> outer = Set.copyOf(taken);
    line(declared.isEmpty() ? heading + ":" : heading + " " + declare(declared) + ":");
    depth++;
    for (Optional<Block> next = Optional.of(block); next.isPresent(); ) {
      next = next.get().accept(this);
    }
    depth--;
    taken.retainAll(outer);
    return Optional.empty();
  }

  private Optional<Block> line(String line) {
    text.append("  ".repeat(depth)).append(line).append('\n');
    return Optional.empty();
  }

  private Optional<Block> line(String line, Block rest) {
    line(line);
    return Optional.of(rest);
  }

  private String list(List<? extends Value> values) {
    return values.stream().map(value -> value.accept(this)).collect(Collectors.joining(", "));
  }

  private String applied(Object name, List<Value> parts) {
    String word =
        name instanceof Enum<?> constant
            ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
            : name.toString();
    return word + "(" + list(parts) + ")";
  }

  @Override
  public Optional<Block> returns(Block.Return end) {
    return line("return " + end.value().accept(this));
  }

  @Override
  public Optional<Block> unreachable() {
    return line("unreachable");
  }

  @Override
  public Optional<Block> missingCase(MissingCase end) {
    return line("missing " + applied(end.function(), end.arguments()));
  }

  @Override
  public Optional<Block> attempt(Try attempt) {
    nested("defined", List.of(), attempt.body());
    return attempt.otherwise().flatMap(otherwise -> nested("undefined", List.of(), otherwise));
  }

  @Override
  public Optional<Block> rule(Block.Rule rule) {
    Origin origin = rule.origin();
    String word =
        switch (origin.stage()) {
          case TESTS, CALLS -> "try ";
          case APPLIES -> "rule ";
          case UNFOLDED -> "then ";
        };
    return line(word + origin.scheme().text(), rule.rest());
  }

  @Override
  public Optional<Block> let(Block.Let let) {
    String value = let.value().accept(this);
    return line("let " + declare(List.of(let.local())) + " = " + value, let.rest());
  }

  @Override
  public Optional<Block> step(Block.Step step) {
    String times = step.count() == 1 ? "" : ", " + step.count();
    return line("step " + step.meter().accept(this) + times, step.rest());
  }

  @Override
  public Optional<Block> tell(Tell tell) {
    String call = applied(tell.operator(), tell.message());
    return line("tell " + tell.meter().accept(this) + " " + call, tell.rest());
  }

  @Override
  public Optional<Block> store(Block.Store store) {
    String place = store.array().accept(this) + "[" + store.place() + "]";
    return line("store " + place + " = " + store.value().accept(this), store.rest());
  }

  @Override
  public Optional<Block> match(Block.Match match) {
    line("match " + match.term().accept(this));
    match.arms().forEach(arm -> nested("case", List.of(arm.label()), arm.body()));
    return match.otherwise().flatMap(otherwise -> nested("otherwise", List.of(), otherwise));
  }

  @Override
  public Optional<Block> select(Block.Select select) {
    line("select " + select.index().accept(this));
    for (Arm<Range> arm : select.arms()) {
      Range range = arm.label();
      String high = range.high() == Integer.MAX_VALUE ? ".." : ".." + range.high();
      nested("case " + range.low() + (range.size() == 1 ? "" : high), List.of(), arm.body());
    }
    return Optional.empty();
  }

  @Override
  public Optional<Block> test(Block.If test) {
    nested("if " + test.condition().accept(this), List.of(), test.holds());
    return Optional.of(test.fails());
  }

  @Override
  public Optional<Block> search(Search search) {
    nested("search (" + list(search.over()) + ") with", List.of(search.cursor()), search.body());
    return Optional.of(search.exhausted());
  }

  @Override
  public Optional<Block> retry() {
    return line("retry");
  }

  @Override
  public Optional<Block> cached(Cached cached) {
    String slot = cached.size() == 1 ? "" : " at " + cached.slot().accept(this);
    String table = cached.table().map(own -> " in " + own.accept(this)).orElse("");
    return nested("cached" + table + slot, List.of(), cached.body());
  }

  @Override
  public Optional<Block> memoised(Memoised end) {
    return line((end.isOptional() ? "recall if it pays " : "recall ") + end.call().accept(this));
  }

  @Override
  public Optional<Block> loop(Block.Loop loop) {
    String hole = loop.hole().map(own -> " building " + own.constructor()).orElse("");
    String first = loop.first().map(own -> " after " + own.accept(this)).orElse("");
    return nested("loop" + hole + first, List.of(), loop.body());
  }

  @Override
  public Optional<Block> continues(Block.Continue jump) {
    jump.cell().ifPresent(cell -> line("link " + cell.accept(this)));
    return line(applied("continue", jump.arguments()));
  }

  @Override
  public Optional<Block> join(Block.Join join) {
    nested("join " + join.point().number(), join.point().captured(), join.body());
    return Optional.of(join.rest());
  }

  @Override
  public Optional<Block> jump(Block.Jump jump) {
    return line(("jump " + jump.point().number() + " " + list(jump.values())).strip());
  }

  @Override
  public String local(Local local) {
    return names.getOrDefault(local, "?" + local.name());
  }

  @Override
  public String index(Value.Index index) {
    return Integer.toString(index.value());
  }

  @Override
  public String bits(Value.Bits word) {
    return word.value() == -1 ? "-1" : "0x" + Long.toHexString(word.value());
  }

  @Override
  public String literal(Value.Literal literal) {
    return literal.term().text();
  }

  @Override
  public String field(Value.Field field) {
    return field.term().accept(this) + "." + field.parameter().name();
  }

  @Override
  public String construct(Value.Construct term) {
    return "new "
        + (term.parts().isEmpty() ? term.constructor() : applied(term.constructor(), term.parts()));
  }

  @Override
  public String call(Value.Call call) {
    return applied(call.method().name(), call.parts());
  }

  @Override
  public String computed(Value.Computed computed) {
    return "@" + applied(computed.primitive(), computed.parts());
  }

  @Override
  public String ofRun(Value.OfRun run) {
    return "@" + run.constructor() + "." + applied(run.operation(), run.parts());
  }

  @Override
  public String operation(Operation operation) {
    Object name =
        operation.isExtern() || operation.isDelegated()
            ? operation.operation()
            : operation.operation().kind();
    return "#" + applied(name, operation.parts());
  }
}
