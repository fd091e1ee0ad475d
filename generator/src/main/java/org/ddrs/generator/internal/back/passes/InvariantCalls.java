package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.back.passes.DigitCalls.Site;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Keeps a table for a call that a recursion must repeat, because it depends only on arguments that
 * stay the same and on one digit.
 *
 * <pre>
 * return plus(times(x, y), times(x, i))    becomes    let known = or-blank(table, 10)
 *                                                     return plus(timesWith(x, y, known), timesAt(x, i, known))
 * </pre>
 *
 * <p>This is sound because the table is passed on only by calls that keep those arguments. Each
 * entry is computed where its call was first made, so the order of calls stays.
 */
final class InvariantCalls {
  /** Each table is one more parameter. */
  private static final int MOST_TABLES = 2;

  private static final Type ARRAY = Type.Basic.ARRAY;
  private static final Value NO_TABLE = Primitive.UNUSED.of(ARRAY, List.of());

  /** The parameter that has the table of a site, and the method that looks into it. */
  private record Table(Site site, Local parameter, Label lookUp) {}

  private final Worklist worklist;
  private final Map<Label, Method> methods;
  private final DigitCalls search;

  private InvariantCalls(Program program) {
    this.worklist = new Worklist(program);
    this.methods = program.byLabel();
    this.search = new DigitCalls(program);
  }

  static Program tabulate(Program program) {
    InvariantCalls pass = new InvariantCalls(program);
    return pass.worklist.changeOld(
        method -> Copies.isSmall(method) ? pass.tabulate(method) : method);
  }

  private Method tabulate(Method method) {
    List<Table> tables =
        method
            .statements(Block.Return.class)
            .flatMap(end -> search.sites(method, end))
            .distinct()
            .limit(MOST_TABLES)
            .map(site -> new Table(site, new Local("table", ARRAY), lookUp(site)))
            .toList();
    if (tables.isEmpty()) {
      return method;
    }
    Label own = method.label();
    Label worker =
        new Label(
            Label.Role.SPECIALISATION,
            own.operator(),
            worklist.name(own.name() + "With"),
            own.result());
    worklist.add(
        new Method(
            worker,
            own.name() + ", with a table for a call that depends only on a digit.",
            Stream.concat(method.parameters().stream(), tables.stream().map(Table::parameter))
                .toList(),
            method.body().rewrite(block -> passing(block, method, worker, tables))));
    return method.with(
        new Block.Return(call(worker, method.parameters(), tables.stream().map(each -> NO_TABLE))));
  }

  /** A statement that has the site of a table makes that table, if no caller has. */
  private Block passing(Block block, Method method, Label worker, List<Table> tables) {
    Map<Table, Local> made = new LinkedHashMap<>();
    for (Table table : tables) {
      if (block instanceof Block.Return end
          && search.sites(method, end).anyMatch(table.site::equals)) {
        made.put(table, new Local("known", ARRAY));
      }
    }
    UnaryOperator<Value> redirect =
        value -> {
          for (Map.Entry<Table, Local> each : made.entrySet()) {
            if (value instanceof Value.Call call
                && search.site(method, call).equals(Optional.of(each.getKey().site))) {
              return call(each.getKey().lookUp, value.parts(), Stream.of(each.getValue()));
            }
          }
          Stream<Value> passed =
              tables.stream()
                  .map(
                      each ->
                          each.site.isKeptBy(value, method)
                              ? made.getOrDefault(each, each.parameter)
                              : NO_TABLE);
          return value.calls(method.label()) ? call(worker, value.parts(), passed) : value;
        };
    Block changed = block.map(value -> value.rewrite(redirect), next -> next);
    for (Map.Entry<Table, Local> each : made.entrySet()) {
      Value size = new Value.Index((int) each.getKey().site.digits().size());
      changed =
          new Block.Let(
              each.getValue(),
              Primitive.OR_BLANK.of(ARRAY, List.of(each.getKey().parameter, size)),
              changed);
    }
    return changed;
  }

  private Label lookUp(Site site) {
    Label callee = site.callee();
    List<Local> parameters = new ArrayList<>();
    requireNonNull(methods.get(callee))
        .parameters()
        .forEach(each -> parameters.add(new Local(each.name(), each.type())));
    Block body = new Block.Return(new Value.Call(callee, List.copyOf(parameters)));
    Value digit = parameters.get(site.place());
    Value index =
        search
            .family(digit.type())
            .<Value>map(
                family ->
                    new Value.Field(
                        Primitive.CAST.of(new Type.OfConstructor(family), List.of(digit)),
                        family,
                        0))
            .orElse(digit);
    Range digits = site.digits();
    Value slot =
        digits.low() == 0 ? index : Primitive.SUBTRACT.of(index, new Value.Index(digits.low()));
    Local table = new Local("table", ARRAY);
    parameters.add(table);
    Label label =
        new Label(
            Label.Role.PART,
            callee.operator(),
            worklist.name(callee.name() + "At"),
            callee.result());
    worklist.add(
        new Method(
            label,
            "",
            List.copyOf(parameters),
            new Cached(Optional.of(table), slot, (int) digits.size(), body)));
    return label;
  }

  private static Value call(Label method, List<? extends Value> arguments, Stream<Value> tables) {
    return new Value.Call(method, Stream.concat(arguments.stream(), tables).toList());
  }
}
