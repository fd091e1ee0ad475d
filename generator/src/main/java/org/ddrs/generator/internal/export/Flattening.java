package org.ddrs.generator.internal.export;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Notation;

/** Finds the clashes that arise when a spec and those that it uses or extends become one file. */
final class Flattening {
  private Flattening() {}

  /**
   * The used operators that have the symbol and the sorts of an earlier one. In one spec they
   * cannot keep their notation.
   */
  static Set<Operator> eclipsed(Signature signature) {
    Set<List<Object>> seen = new HashSet<>();
    Set<Operator> eclipsed = new HashSet<>();
    for (Operator operator : signature.declaredOperators()) {
      Notation own = operator.notation();
      if (!own.hasNumber()) {
        List<String> slots =
            own.operands().stream()
                .map(position -> operator.parameters().get(position))
                .map(each -> each.match(operand -> operand.sort().name(), index -> ""))
                .toList();
        if (!seen.add(List.of(own.form(), own.symbol(), operator.sort(), slots))
            && operator.imported().isPresent()) {
          eclipsed.add(operator);
        }
      }
    }
    return eclipsed;
  }

  /**
   * In one file, a function of the spec would take over the calls of a built-in one of its name.
   */
  static void refuseHiddenBuiltins(Spec spec) {
    Map<String, List<Operator>> functions =
        spec.signature().declaredOperators().stream()
            .filter(operator -> operator.sort().isBuiltIn())
            .collect(Collectors.groupingBy(operator -> operator.notation().symbol()));
    for (Rule rule : functions.isEmpty() ? List.<Rule>of() : spec.rules()) {
      for (Term.Application call :
          rule.terms().flatMap(term -> term.subterms(Term.Application.class).stream()).toList()) {
        Operator builtin = call.symbol().operator();
        String name = builtin.notation().symbol();
        if (builtin.kind() instanceof Builtin kind
            && kind.level() == Builtin.CALL
            && functions.getOrDefault(name, List.of()).stream().anyMatch(own -> takes(own, call))) {
          throw new Fault(
              rule.scheme().span(),
              "cannot export to one file, where the spec's '%s' would hide the built-in one"
                  .formatted(name));
        }
      }
    }
  }

  private static boolean takes(Operator function, Term.Application call) {
    return function.arity() == call.arity()
        && function.indices().isEmpty()
        && IntStream.range(0, call.arity())
            .allMatch(i -> widens(call.operand(i), function.operands().get(i).sort()));
  }

  private static boolean widens(Term value, Sort wanted) {
    if (value instanceof Term.Application root
        && root.symbol().operator().kind() == Builtin.COERCE) {
      return widens(root.operand(0), wanted);
    }
    return value.sort().equals(wanted)
        || (value instanceof Term.Literal literal
            && literal.value() instanceof BigInteger number
            && wanted.literals().flatMap(type -> type.of(number)).isPresent())
        || (!wanted.is(LiteralType.STRING)
            && Builtin.COERCE.overloads().stream()
                .anyMatch(
                    each -> value.sort().is(each.operands().get(0)) && wanted.is(each.result())));
  }
}
