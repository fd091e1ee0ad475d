package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.automaton.States;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * Finds the costly calls in a recursion that depend only on one digit and on arguments that stay.
 */
final class DigitCalls {
  private static final int MOST_DIGITS = 64;

  /** A call whose arguments are parameters of its caller, but for the digit at one place. */
  record Site(Label callee, List<Value> arguments, int place, Range digits) {
    /** Whether a value is a recursive call that passes those parameters on unchanged. */
    boolean isKeptBy(Value call, Method method) {
      List<Local> parameters = method.parameters();
      return call.calls(method.label())
          && IntStream.range(0, parameters.size())
              .allMatch(
                  i ->
                      !arguments.contains(parameters.get(i))
                          || call.part(i).equals(parameters.get(i)));
    }
  }

  private final Program program;
  private final Set<Label> costly;

  DigitCalls(Program program) {
    this.program = program;
    CallGraph graph = new CallGraph(program.methods());
    this.costly = graph.reaching(graph.recursive());
  }

  /** The sites in a result that also has a recursive call, which keeps their arguments. */
  Stream<Site> sites(Method method, Block.Return end) {
    List<Value.Call> calls = CallGraph.calls(end.value().all()).toList();
    return calls.stream()
        .flatMap(call -> site(method, call).stream())
        .filter(
            site ->
                calls.stream()
                    .anyMatch(call -> site.isKeptBy(call, method) && site(method, call).isEmpty()));
  }

  Optional<Site> site(Method method, Value.Call call) {
    int[] varying =
        IntStream.range(0, call.parts().size())
            .filter(i -> !method.parameters().contains(call.part(i)))
            .toArray();
    if (!costly.contains(call.method())
        || !call.method().hasRules()
        || call.parts().size() < 2
        || call.parts().size() > Copies.MOST_PARAMETERS
        || varying.length != 1) {
      return Optional.empty();
    }
    Value digit = call.part(varying[0]);
    List<Value> pattern = call.with(varying[0], Primitive.HOLE.of(digit.type(), List.of())).parts();
    return digits(digit)
        .filter(range -> range.size() > 1 && range.size() <= MOST_DIGITS)
        .map(range -> new Site(call.method(), pattern, varying[0], range));
  }

  /** The indices that an argument can be, or hold as its only content. */
  private Optional<Range> digits(Value argument) {
    if (argument instanceof Value.Field field
        && field.parameter() instanceof Parameter.Index index) {
      return Optional.of(index.range());
    }
    return family(argument.type())
        .filter(
            family ->
                argument instanceof Value.Construct term
                    ? term.constructor().equals(family) && term.part(0).isPath()
                    : argument instanceof Value.Field field && isOnly(family, field))
        .map(family -> ((Layout.Interned) program.layout(family)).indices());
  }

  /** The first family of constants of a sort. */
  Optional<Operator> family(Type type) {
    return type.isTerm() && type instanceof Type.OfSort any
        ? program.normalForms().constructors(any.sort()).stream()
            .filter(each -> program.layout(each) instanceof Layout.Interned)
            .findFirst()
        : Optional.empty();
  }

  private boolean isOnly(Operator family, Value.Field field) {
    NormalForms normalForms = program.normalForms();
    Operator owner = field.constructor();
    States possible = normalForms.below(owner, owner.operands().indexOf(field.parameter()));
    return normalForms.constructors(family.sort()).stream()
        .allMatch(root -> root.equals(family) || !normalForms.withRoot(root).intersects(possible));
  }
}
