package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Passes an offset into a list, where a method would call itself on a view of the rest.
 *
 * <pre>
 * sum(#slice(as, 1, #size(as)))    becomes    sumFrom(as, #plus(from, 1))
 * </pre>
 *
 * <p>This is sound because the copy stands for the method on the elements from the offset on, and
 * makes that view wherever it needs the list as a whole.
 */
final class ListOffsets {
  private final Label original;
  private final Label copy;
  private final int place;
  private final Local list;
  private final Local from;
  private final Accesses accesses;

  private ListOffsets(Method method, int place, String name) {
    this.original = method.label();
    this.copy = new Label(Label.Role.SPECIALISATION, original.operator(), name, original.result());
    this.place = place;
    this.list = method.parameters().get(place);
    this.accesses = new Accesses(original.operator());
    this.from = accesses.index("from");
  }

  static Program pass(Program program) {
    Worklist worklist = new Worklist(program);
    return worklist.changeAll(method -> pass(method, worklist));
  }

  private static Method pass(Method method, Worklist worklist) {
    if (!method.label().hasRules()
        || Memoisation.isAsked(method)
        || Local.slots(method.parameters()) >= Operator.NARROW) {
      return method;
    }
    return IntStream.range(0, method.parameters().size())
        .filter(place -> Accesses.isList(method.parameters().get(place).type()))
        .filter(
            place ->
                method
                    .values()
                    .anyMatch(
                        value ->
                            value.calls(method.label())
                                && isRest(value.part(place), method.parameters().get(place))))
        .mapToObj(
            place ->
                new ListOffsets(method, place, worklist.name(method.label().name() + "From"))
                    .split(method, worklist))
        .findFirst()
        .orElse(method);
  }

  private static boolean isRest(Value value, Local list) {
    return Accesses.is(Step.SLICE, value)
        && value.part(0).equals(list)
        && Accesses.is(Step.SIZE, value.part(2))
        && value.part(2).part(0).equals(list);
  }

  private Method split(Method method, Worklist worklist) {
    List<Local> parameters = Stream.concat(method.parameters().stream(), Stream.of(from)).toList();
    worklist.add(new Method(copy, method.comment(), parameters, shift(method.body())));
    Value call =
        call(
            new Value.Call(original, List.copyOf(method.parameters())),
            Accesses.of(Step.INDEXED, list),
            accesses.number(0));
    return new Method(original, "", method.parameters(), new Block.Return(call));
  }

  private Value call(Value call, Value whole, Value offset) {
    return new Value.Call(
        copy, Stream.concat(call.with(place, whole).parts().stream(), Stream.of(offset)).toList());
  }

  private Block shift(Block block) {
    return block.substitute(this::shift, this::shift);
  }

  private Value shift(Value value) {
    if (value.calls(original)) {
      Value argument = value.part(place);
      Value others = value.map(this::shift);
      if (argument.equals(list) || isRest(argument, list)) {
        return call(others, list, argument.equals(list) ? from : offset(argument.part(1)));
      }
      return call(others, Accesses.of(Step.INDEXED, others.part(place)), accesses.number(0));
    }
    if (value.equals(list)) {
      return Accesses.of(Step.SLICE, list, from, accesses.size(list));
    }
    if (Accesses.is(Step.SIZE, value) && value.part(0).equals(list)) {
      return Accesses.of(Step.MINUS, value, from);
    }
    boolean hasPlaces =
        (Accesses.is(Step.GET, value) || Accesses.is(Step.SLICE, value))
            && value.part(0).equals(list);
    return hasPlaces
        ? value.map(part -> part.equals(list) ? list : offset(part))
        : value.map(this::shift);
  }

  /** A place in the view, as one in the whole list. */
  private Value offset(Value index) {
    return index.equals(accesses.size(list)) ? index : accesses.plus(from, shift(index));
  }
}
