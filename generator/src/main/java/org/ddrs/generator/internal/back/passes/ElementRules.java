package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Search;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Recognises the searches for one element in a list that an operator takes, for {@link Sweeping}.
 */
final class ElementRules {
  /** Each place where a test fails gets a copy of the tests of the next rule. */
  private static final int MOST_COPIES = 16;

  final Operator operator;
  final List<Local> arguments;
  final Local list;
  final Accesses accesses;

  ElementRules(Operator operator, List<Local> arguments, Local list) {
    this.operator = operator;
    this.arguments = arguments;
    this.list = list;
    this.accesses = new Accesses(operator);
  }

  Value element(Local cursor) {
    return Accesses.of(
        Step.GET,
        new Type.OfSort(((Type.OfSort) list.type()).sort().element().orElseThrow()),
        list,
        cursor);
  }

  Value after(Local cursor) {
    return accesses.plus(cursor, accesses.number(1));
  }

  boolean readsList(Value value) {
    return value.all().anyMatch(list::equals);
  }

  /** The length that a condition, or its negation, asks of the list. */
  Optional<Integer> leastLength(Value condition) {
    Value test = Primitive.NOT.gives(condition) ? condition.part(0) : condition;
    return Accesses.is(Step.AT_LEAST, test)
            && test.part(0).equals(accesses.size(list))
            && test.part(1) instanceof Value.Literal least
        ? Optional.of((Integer) least.term().boxed())
        : Optional.empty();
  }

  /**
   * Whether a search goes through the whole list, and what it finds depends on one element alone.
   */
  boolean testsElements(Search search) {
    return search.over().equals(List.of(accesses.number(0), accesses.size(list)))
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
    return (Accesses.is(Step.GET, value) && value.parts().equals(List.of(list, cursor)))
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
        || !Accesses.is(Step.JOIN, result.part(place))) {
      return Optional.empty();
    }
    List<Value> parts = result.part(place).parts();
    List<Value> middle = parts.subList(1, parts.size() - 1);
    boolean keepsOthers =
        parts.get(0).equals(Accesses.of(Step.SLICE, list, accesses.number(0), cursor))
            && parts
                .get(parts.size() - 1)
                .equals(Accesses.of(Step.SLICE, list, after(cursor), accesses.size(list)));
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
   * A search, and those right after it that can share its loop; or just that one, if none of them
   * edits. The order of edits cannot be told from the result. One more rule may go along, whose
   * result depends on its element alone, since the edits neither remove nor add such an element
   * before its turn.
   */
  List<Search> group(Search first) {
    List<Search> group = new ArrayList<>();
    long copies = 1;
    for (Block next = first;
        copies <= MOST_COPIES;
        next = next.next().get(next.next().size() - 1)) {
      if (next instanceof Search search
          && testsElements(search)
          && isPlain(search)
          && (isEdit(search)
              || (group.stream().allMatch(this::isEdit) && givesByElement(search)))) {
        group.add(search);
        copies *= failures(search);
      } else if (!(next instanceof Block.Rule)) {
        break;
      }
    }
    return group.stream().anyMatch(this::isEdit) ? group : List.of(first);
  }

  private boolean givesByElement(Search search) {
    return search
        .body()
        .all()
        .flatMap(block -> block.values().stream())
        .allMatch(value -> isLocal(value, search.cursor()));
  }

  private static long failures(Search search) {
    return search.body().all().filter(Search.Retry.class::isInstance).count();
  }

  /** Whether it neither searches again, nor has a test that can fail. */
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
