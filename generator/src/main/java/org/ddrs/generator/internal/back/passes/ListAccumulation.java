package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Access.Step;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Collects the elements in a list that grows, where a method ends its result with a call of itself.
 * That call is then a tail call.
 *
 * <pre>
 * return #join(#list(not(p)), negated(ps))    becomes    return negatedOnto(#add(done, not(p)), ps)
 * </pre>
 *
 * <p>This is sound because joining is associative, and the elements are still evaluated before the
 * arguments of the call. Nothing else sees the list while it grows.
 */
final class ListAccumulation {
  private final Worklist worklist;

  private ListAccumulation(Program program) {
    this.worklist = new Worklist(program);
  }

  static Program accumulate(Program program) {
    ListAccumulation pass = new ListAccumulation(program);
    return pass.worklist.changeOld(pass::accumulate);
  }

  private Method accumulate(Method method) {
    Label own = method.label();
    if (Memoisation.isAsked(method)
        || method.body() instanceof Cached
        || Local.slots(method.parameters()) >= Operator.NARROW
        || method.statements(Block.Return.class).noneMatch(end -> endsInCall(end.value(), own))) {
      return method;
    }
    Label copy =
        new Label(
            Label.Role.SPECIALISATION,
            own.operator(),
            worklist.name(own.name() + "Onto"),
            own.result());
    Local done = new Local("done", own.result());
    Accesses accesses = new Accesses(own.operator());
    Block body =
        method
            .body()
            .rewrite(
                block ->
                    block instanceof Block.Return end
                        ? onto(done, end.value(), own, copy, accesses)
                        : block);
    worklist.add(
        new Method(
            copy,
            method.comment(),
            Stream.concat(Stream.of(done), method.parameters().stream()).toList(),
            body));
    // The result is often about as long as an argument.
    Value model =
        method.parameters().stream()
            .filter(each -> each.type().equals(own.result()))
            .<Value>map(each -> each)
            .findFirst()
            .orElseGet(() -> Accesses.of(Step.LIST, own.result()));
    Value empty = Accesses.of(Step.BEGIN, model, accesses.number(0));
    return new Method(own, "", method.parameters(), call(copy, empty, method.parameters()));
  }

  private static boolean endsInCall(Value result, Label method) {
    List<Value> parts = result.parts();
    return Accesses.is(Step.JOIN, result) && parts.get(parts.size() - 1).calls(method);
  }

  private static Block onto(Local done, Value result, Label own, Label copy, Accesses accesses) {
    if (result.calls(own)) {
      return call(copy, done, result.parts());
    }
    if (!endsInCall(result, own)) {
      return new Block.Return(Accesses.of(Step.FINISH, done, result, accesses.number(0)));
    }
    Value grown = done;
    for (Value part : result.parts().subList(0, result.parts().size() - 1)) {
      for (Value item : Accesses.is(Step.LIST, part) ? part.parts() : List.of(part)) {
        grown = Accesses.of(Accesses.is(Step.LIST, part) ? Step.ADD : Step.ADD_ALL, grown, item);
      }
    }
    return call(copy, grown, result.part(result.parts().size() - 1).parts());
  }

  private static Block call(Label copy, Value done, List<? extends Value> arguments) {
    return new Block.Return(
        new Value.Call(copy, Stream.<Value>concat(Stream.of(done), arguments.stream()).toList()));
  }
}
