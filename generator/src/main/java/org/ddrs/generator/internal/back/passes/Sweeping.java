package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
 * or ask for a short list, at which the pass then stops. If there is none of the second kind,
 * {@linkplain ElementRules#group neighbouring rules} share the loop. Afterwards none of these
 * searches is made again.
 */
final class Sweeping {
  /**
   * What the way to a statement has shown: the least length of the list, and the searches that have
   * failed.
   */
  private record Path(int least, Set<Local> searched) {
    Path after(List<Search> searches) {
      return new Path(
          least,
          Stream.concat(searched.stream(), searches.stream().map(Search::cursor))
              .collect(Collectors.toSet()));
    }
  }

  private final Worklist worklist;
  private final Map<Label, Method> methods;
  private final Map<List<Object>, Label> sweeps = new HashMap<>();

  private Sweeping(Program program) {
    this.worklist = new Worklist(program);
    this.methods = program.byLabel();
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
        body = visit(body, new ElementRules(operator, arguments, argument), new Path(0, Set.of()));
      }
    }
    return method.with(body);
  }

  private Block visit(Block block, ElementRules rules, Path path) {
    if (block instanceof Search search && rules.testsElements(search)) {
      List<Search> group = path.least > 1 ? List.of(search) : rules.group(search);
      Path after = path.after(group);
      Block body =
          group.stream().anyMatch(rules::isEdit) ? start(group, rules, after) : search.body();
      return search.with(
          List.of(body, visit(group.get(group.size() - 1).exhausted(), rules, after)));
    }
    List<Block> next = new ArrayList<>(block.next());
    if (block instanceof Block.If test && rules.leastLength(test.condition()).isPresent()) {
      int longer = Primitive.NOT.gives(test.condition()) ? 1 : 0;
      int least = Math.max(path.least, rules.leastLength(test.condition()).get());
      next.set(longer, visit(next.get(longer), rules, new Path(least, path.searched)));
    } else if (block instanceof Block.Join) {
      next.set(1, visit(next.get(1), rules, path));
    } else if (!(block instanceof Search || block instanceof Try)
        && block.values().stream().noneMatch(rules::readsList)) {
      next.replaceAll(each -> visit(each, rules, path));
    }
    return next.isEmpty() ? block : block.with(next);
  }

  /** The body of the one search for a group, whose first edit goes on in a method of its own. */
  private Block start(List<Search> group, ElementRules rules, Path path) {
    Set<Local> free = new LinkedHashSet<>(rules.arguments);
    group.forEach(
        each -> free.addAll(each.with(List.of(each.body(), new Block.Unreachable())).freeLocals()));
    List<Local> needed = List.copyOf(free);
    List<Object> key = List.of(path, group.stream().map(Search::body).toList());
    Label label = sweeps.get(key);
    if (label == null) {
      label = label(Label.Role.REPETITION, rules.operator, "Sweep");
      sweeps.put(key, label);
      worklist.add(loop(label, group, needed, rules, path));
    }
    return body(
        group, label, needed, rules, Accesses.of(Step.BEGIN, rules.list, group.get(0).cursor()));
  }

  private Label label(Label.Role role, Operator operator, String job) {
    return new Label(role, operator, worklist.numbered(operator.name() + job));
  }

  /**
   * Tries the rules on one element. An edit goes on after that, given all that is kept before it.
   */
  private static Block body(
      List<Search> group, Label sweep, List<Local> needed, ElementRules rules, Value kept) {
    Local cursor = group.get(0).cursor();
    Block body = new Search.Retry();
    for (int i = group.size() - 1; i >= 0; i--) {
      Block later = body;
      boolean isEdit = rules.isEdit(group.get(i));
      body =
          group
              .get(i)
              .body()
              .substitute(Map.of(group.get(i).cursor(), cursor))
              .rewrite(
                  block -> {
                    if (!isEdit || !(block instanceof Block.Return end)) {
                      return block instanceof Search.Retry ? later : block;
                    }
                    Value done = kept;
                    for (Value inner : rules.replacement(end.value(), cursor).orElseThrow()) {
                      done = Accesses.of(Step.ADD_ALL, done, inner);
                    }
                    Stream<Value> state = Stream.of(done, rules.after(cursor));
                    return new Block.Return(
                        new Value.Call(sweep, Stream.concat(needed.stream(), state).toList()));
                  });
    }
    return readOnce(body, rules.element(cursor));
  }

  /** The JIT compiler cannot tell that a list gives the same element again. */
  private static Block readOnce(Block body, Value element) {
    Local item = new Local("item", element.type());
    Block shared =
        body.rewrite(
            block ->
                block instanceof Block.Let let && let.value().equals(element)
                    ? let.rest().substitute(Map.of(let.local(), item))
                    : block);
    return new Block.Let(item, element, shared);
  }

  private Method loop(
      Label label, List<Search> group, List<Local> needed, ElementRules rules, Path path) {
    Accesses accesses = rules.accesses;
    Local cursor = group.get(0).cursor();
    Local done = new Local("done", rules.list.type());
    Local from = accesses.index("from");
    Function<Label, Block> finish =
        method ->
            new Block.Return(
                new Value.Call(method, List.copyOf(rules.arguments))
                    .with(
                        rules.arguments.indexOf(rules.list),
                        Accesses.of(Step.FINISH, done, rules.list, from)));
    Block body =
        body(group, label, needed, rules, Accesses.of(Step.APPEND, done, rules.list, from, cursor));
    Block search =
        new Search(
            cursor,
            List.of(from, accesses.size(rules.list)),
            body,
            finish.apply(remainder(rules.operator, path)));
    if (path.least > 1) {
      Value length =
          accesses.plus(
              accesses.size(done), Accesses.of(Step.MINUS, accesses.size(rules.list), from));
      search =
          new Block.If(
              accesses.isAtLeast(length, path.least),
              search,
              finish.apply(Label.rules(rules.operator)));
    }
    return new Method(
        label, "", Stream.concat(needed.stream(), Stream.of(done, from)).toList(), search);
  }

  /** A copy of an operator's rules without the searches that are known to fail. */
  private Label remainder(Operator operator, Path path) {
    Method rules = requireNonNull(methods.get(Label.rules(operator)));
    if (rules.has(Block.Join.class) || Memoisation.isAsked(rules)) {
      return rules.label();
    }
    Label label = label(Label.Role.SPECIALISATION, operator, "Swept");
    Block body =
        rules
            .body()
            .rewrite(
                block ->
                    block instanceof Search search && path.searched.contains(search.cursor())
                        ? search.exhausted()
                        : block);
    worklist.add(new Method(label, "", rules.parameters(), body));
    return label;
  }
}
