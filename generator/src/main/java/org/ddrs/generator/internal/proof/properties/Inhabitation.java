package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.analysis.automaton.LiteralDomain;
import org.ddrs.generator.internal.analysis.automaton.Smallest;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;

/** {@code inhabited}: every sort has a closed term. */
final class Inhabitation {
  private Inhabitation() {}

  static Outcome check(Signature signature, LiteralDomain literals) {
    Smallest<Sort> graph = new Smallest<>();
    for (Operator operator : operators(signature)) {
      Symbol first =
          new Symbol(
              operator, operator.indices().stream().map(index -> index.range().low()).toList());
      graph.add(operator.sort(), Optional.of(first), first.operandSorts());
    }
    literals.all().forEach(literal -> graph.add(literal.sort(), Optional.of(literal), List.of()));
    Map<Sort, Smallest.Forest> smallest = graph.solve();
    List<Finding> empty =
        signature.sorts().stream()
            .filter(sort -> !smallest.containsKey(sort) && sort.imported().isEmpty())
            .map(
                sort ->
                    Finding.at(
                        sort.span(),
                        "sort "
                            + sort.name()
                            + " has no closed term: "
                            + cause(sort, signature, smallest.keySet())))
            .toList();
    if (!empty.isEmpty()) {
      return Outcome.refuted(empty);
    }
    return Outcome.proved(
        () ->
            signature.declaredSorts().stream()
                .filter(smallest::containsKey)
                .map(
                    sort ->
                        sort.name()
                            + " has the term "
                            + Phrases.term(requireNonNull(smallest.get(sort)).term()))
                .toList());
  }

  /** A function makes no term: it can only give one that operators have made. */
  private static List<Operator> operators(Signature signature) {
    return signature.declaredOperators().stream().filter(each -> !each.isFunction()).toList();
  }

  private static String cause(Sort empty, Signature signature, Set<Sort> inhabited) {
    List<String> needs =
        operators(signature).stream()
            .filter(operator -> operator.sort().equals(empty))
            .map(
                operator ->
                    operator
                        + " needs a term of "
                        + operator.operands().stream()
                            .map(Parameter.Operand::sort)
                            .filter(sort -> !inhabited.contains(sort))
                            .findFirst()
                            .orElseThrow()
                            .name())
            .toList();
    return needs.isEmpty() ? "no operator makes one" : Phrases.list(needs);
  }
}
