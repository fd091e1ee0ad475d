package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Search;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Access;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Recognises the searches for one element in a list that an operator takes, for {@link Sweeping}.
 */
final class ElementRules {
  /** Each place where a test fails gets a copy of the tests of the next rule. */
  private static final int MOST_COPIES = 16;

  final Operator operator;
  final List<Local> arguments;
  final Local list;
  private final Sort index;

  ElementRules(Operator operator, List<Local> arguments, Local list) {
    this.operator = operator;
    this.arguments = arguments;
    this.list = list;
    this.index = Sort.of(LiteralType.INT, operator.span());
  }

  /** A step whose result has the type of its first operand. */
  Value access(Step step, Value... parts) {
    return Operation.access(new Access(step, Optional.empty()), parts[0].type(), parts);
  }

  Value number(int value) {
    return new Value.Literal(new Term.Literal(index, value));
  }

  Value size(Value any) {
    return Operation.access(new Access(Step.SIZE, Optional.empty()), new Type.OfSort(index), any);
  }

  Value after(Local cursor) {
    return access(Step.PLUS, cursor, number(1));
  }

  Value isAtLeast(Value length, int least) {
    Type truth = new Type.OfSort(Sort.of(LiteralType.BOOLEAN, operator.span()));
    return Operation.access(
        new Access(Step.AT_LEAST, Optional.empty()), truth, length, number(least));
  }

  private static boolean is(Step step, Value value) {
    return value instanceof Operation own
        && own.operation().kind() instanceof Access access
        && access.step() == step;
  }

  boolean readsList(Value value) {
    return value.all().anyMatch(list::equals);
  }

  /** The length that a condition, or its negation, asks of the list. */
  Optional<Integer> leastLength(Value condition) {
    Value test = Primitive.NOT.gives(condition) ? condition.part(0) : condition;
    return is(Step.AT_LEAST, test)
            && test.part(0).equals(size(list))
            && test.part(1) instanceof Value.Literal least
        ? Optional.of((Integer) least.term().boxed())
        : Optional.empty();
  }

  /**
   * Whether a search goes through the whole list, and what it finds depends on one element alone.
   */
  boolean testsElements(Search search) {
    return search.over().equals(List.of(number(0), size(list)))
        && search
            .body()
            .all()
            .filter(block -> !(block instanceof Block.Return))
            .allMatch(
                block ->
                    !(block instanceof Try || block instanceof Block.Jump)
                        && block.values().stream()
                            .allMatch(value -> isLocal(value, search.cursor())));
  }

  private boolean isLocal(Value value, Local cursor) {
    return (is(Step.GET, value) && value.parts().equals(List.of(list, cursor)))
        || (!value.equals(list)
            && !value.equals(cursor)
            && value.parts().stream().allMatch(part -> isLocal(part, cursor)));
  }

  /**
   * Whether each result of such a search is the same call, with the element dropped or flattened.
   */
  boolean isEdit(Search search) {
    return search
        .body()
        .all()
        .allMatch(
            block ->
                !(block instanceof Block.Return end)
                    || replacement(end.value(), search.cursor()).isPresent());
  }

  /** The lists that such a result has in place of the element. */
  Optional<List<Value>> replacement(Value result, Local cursor) {
    int place = arguments.indexOf(list);
    if (!result.calls(Label.rules(operator))
        || !result.with(place, list).parts().equals(arguments)
        || !is(Step.JOIN, result.part(place))) {
      return Optional.empty();
    }
    List<Value> parts = result.part(place).parts();
    List<Value> middle = parts.subList(1, parts.size() - 1);
    boolean keepsOthers =
        parts.get(0).equals(access(Step.SLICE, list, number(0), cursor))
            && parts
                .get(parts.size() - 1)
                .equals(access(Step.SLICE, list, after(cursor), size(list)));
    return Optional.of(middle)
        .filter(any -> keepsOthers && middle.stream().allMatch(this::isNormal));
  }

  /**
   * Whether no rule has applied to any element of a list, as the only argument of this operator.
   */
  private boolean isNormal(Value inner) {
    return arguments.size() == 1
        && inner instanceof Value.Field field
        && field.constructor().equals(operator);
  }

  /**
   * A search that edits, and those right after it that do. None of several may fail or search
   * again.
   */
  List<Search> withFollowers(Search first) {
    List<Search> group = new ArrayList<>(List.of(first));
    long copies = failures(first);
    for (Block next = first.exhausted();
        isPlain(first) && copies <= MOST_COPIES;
        next = next.next().get(next.next().size() - 1)) {
      if (next instanceof Search search
          && testsElements(search)
          && isEdit(search)
          && isPlain(search)) {
        group.add(search);
        copies *= failures(search);
      } else if (!(next instanceof Block.Rule)) {
        break;
      }
    }
    return group;
  }

  private static long failures(Search search) {
    return search.body().all().filter(Search.Retry.class::isInstance).count();
  }

  private static boolean isPlain(Search search) {
    return search
        .body()
        .all()
        .noneMatch(
            block ->
                block instanceof Search
                    || (!(block instanceof Block.Return)
                        && block.values().stream().anyMatch(Value::canFail)));
  }
}
