package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Search;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Applies a rule that drops or flattens an element to all the elements of a list, in one pass. Step
 * by step, each would copy the list and start the search anew, in quadratic time.
 *
 * <pre>
 * and([ps..., true, qs...]) = and([ps..., qs...])
 *
 * return and(#join(ps, qs))    becomes    return andSweep1(parts, #begin(parts, i), i + 1)
 * </pre>
 *
 * <p>This is sound if no earlier rule can come to apply on the way. So each must test single
 * elements alone, of which the rule brings in none but those of a normal form of the same operator;
 * or ask for a short list, at which the pass then stops. If there is none of the second kind, the
 * next such rules go along, since their order cannot be told from the result.
 */
final class Sweeping {
  private final Worklist worklist;
  private final Map<Search, Label> sweeps = new HashMap<>();

  private Sweeping(Program program) {
    this.worklist = new Worklist(program);
  }

  static Program sweep(Program program) {
    Sweeping pass = new Sweeping(program);
    return pass.worklist.changeOld(pass::sweep);
  }

  private Method sweep(Method method) {
    Operator operator = method.label().operator();
    if (!method.label().hasRules()
        || operator.hasLaws()
        || operator.isWide()
        || !method.has(Search.class)) {
      return method;
    }
    Block body = method.body();
    List<Local> arguments = method.parameters().subList(0, operator.arity());
    for (Local argument : arguments) {
      if (Accesses.isList(argument.type())) {
        body = visit(body, new ElementRules(operator, arguments, argument), 0);
      }
    }
    return method.with(body);
  }

  /** Takes the length that a list needs to get here. */
  private Block visit(Block block, ElementRules rules, int least) {
    if (block instanceof Search search && rules.testsElements(search)) {
      Block body = rules.isEdit(search) ? start(search, rules, least) : search.body();
      return search.with(List.of(body, visit(search.exhausted(), rules, least)));
    }
    List<Block> next = new ArrayList<>(block.next());
    if (block instanceof Block.If test && rules.leastLength(test.condition()).isPresent()) {
      int longer = Primitive.NOT.gives(test.condition()) ? 1 : 0;
      next.set(
          longer,
          visit(
              next.get(longer), rules, Math.max(least, rules.leastLength(test.condition()).get())));
    } else if (block instanceof Block.Join) {
      next.set(1, visit(next.get(1), rules, least));
    } else if (!(block instanceof Search || block instanceof Try)
        && block.values().stream().noneMatch(rules::readsList)) {
      next.replaceAll(each -> visit(each, rules, least));
    }
    return next.isEmpty() ? block : block.with(next);
  }

  private Block start(Search search, ElementRules rules, int least) {
    List<Search> group = least > 1 ? List.of(search) : rules.withFollowers(search);
    Set<Local> needed = new LinkedHashSet<>(rules.arguments);
    for (Search each : group) {
      each.with(List.of(each.body(), new Block.Unreachable())).freeLocals().forEach(needed::add);
    }
    Search key =
        new Search(
            search.cursor(),
            List.of(rules.accesses.number(least)),
            search.body(),
            group.get(group.size() - 1).body());
    Label label = sweeps.get(key);
    if (label == null) {
      label =
          new Label(
              Label.Role.REPETITION,
              rules.operator,
              worklist.numbered(rules.operator.name() + "Sweep"));
      sweeps.put(key, label);
      worklist.add(loop(label, group, List.copyOf(needed), rules, least));
    }
    return goOn(
        search,
        label,
        List.copyOf(needed),
        rules,
        Accesses.of(Step.BEGIN, rules.list, search.cursor()));
  }

  /**
   * The body of a search, whose rule goes on after the element, given all that is kept before it.
   */
  private static Block goOn(
      Search search, Label sweep, List<Local> needed, ElementRules rules, Value kept) {
    return search
        .body()
        .rewrite(
            block -> {
              if (!(block instanceof Block.Return end)) {
                return block;
              }
              Value done = kept;
              for (Value inner : rules.replacement(end.value(), search.cursor()).orElseThrow()) {
                done = Accesses.of(Step.ADD_ALL, done, inner);
              }
              Stream<Value> state = Stream.of(done, rules.after(search.cursor()));
              return new Block.Return(
                  new Value.Call(sweep, Stream.concat(needed.stream(), state).toList()));
            });
  }

  private static Method loop(
      Label label, List<Search> group, List<Local> needed, ElementRules rules, int least) {
    Local cursor = group.get(0).cursor();
    Local done = new Local("done", rules.list.type());
    Local from = new Local("from", cursor.type());
    Value kept = Accesses.of(Step.APPEND, done, rules.list, from, cursor);
    Block body = new Search.Retry();
    for (int i = group.size() - 1; i >= 0; i--) {
      Block later = body;
      body =
          goOn(group.get(i), label, needed, rules, kept)
              .substitute(Map.of(group.get(i).cursor(), cursor))
              .rewrite(block -> block instanceof Search.Retry && group.size() > 1 ? later : block);
    }
    Value whole = Accesses.of(Step.FINISH, done, rules.list, from);
    Block finish =
        new Block.Return(
            new Value.Call(Label.rules(rules.operator), List.copyOf(rules.arguments))
                .with(rules.arguments.indexOf(rules.list), whole));
    Block search = new Search(cursor, List.of(from, rules.accesses.size(rules.list)), body, finish);
    if (least > 1) {
      Value length =
          Accesses.of(
              Step.PLUS,
              rules.accesses.size(done),
              Accesses.of(Step.MINUS, rules.accesses.size(rules.list), from));
      search = new Block.If(rules.accesses.isAtLeast(length, least), search, finish);
    }
    return new Method(
        label, "", Stream.concat(needed.stream(), Stream.of(done, from)).toList(), search);
  }
}
