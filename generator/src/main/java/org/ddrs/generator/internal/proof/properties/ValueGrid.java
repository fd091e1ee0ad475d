package org.ddrs.generator.internal.proof.properties;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/**
 * Decides whether a polynomial is zero on the values that closed terms have. If it has degree d in
 * a variable, it is enough to try d + 1 values of that variable. If the sort has fewer values, all
 * of them are tried.
 */
final class ValueGrid {
  private static final int VALUES_OF_A_SORT = 32;

  /** Closed terms on which a polynomial is not zero; failing that, whether there can be none. */
  record Answer(Optional<Substitution> witness, boolean isAlwaysZero) {}

  private final Map<Sort, Map<BigInteger, Term>> values = new HashMap<>();

  /** The sorts whose values are all known. */
  private final Set<Sort> exhausted = new HashSet<>();

  ValueGrid(Signature signature, Budget budget) {
    boolean complete =
        budget.completes(
            Share.VALUES,
            search ->
                ClosedTerms.explore(
                    signature,
                    List.of(),
                    (root, size) -> root.meaning().isPresent() && hasRoom(root.sort()),
                    (term, size) ->
                        of(term.sort()).putIfAbsent(Meanings.value(term, search), term) == null,
                    search));
    signature.sorts().stream()
        .filter(sort -> complete && !sort.isBuiltIn() && hasRoom(sort))
        .forEach(exhausted::add);
    int before;
    do {
      before = exhausted.size();
      for (Operator operator : signature.declaredOperators()) {
        if (operator.meaning().isEmpty()
            || !operator.operands().stream()
                .map(Parameter.Operand::sort)
                .allMatch(exhausted::contains)) {
          exhausted.remove(operator.sort());
        }
      }
    } while (exhausted.size() < before);
  }

  private Map<BigInteger, Term> of(Sort sort) {
    return values.computeIfAbsent(sort, key -> new LinkedHashMap<>());
  }

  private boolean hasRoom(Sort sort) {
    return of(sort).size() < VALUES_OF_A_SORT;
  }

  /** Takes distinct variables, among them all that the polynomial has. */
  Answer search(Polynomial polynomial, List<Term.Variable> variables, Fuel fuel) {
    fuel.spend(1);
    if (polynomial.isZero()) {
      return new Answer(Optional.empty(), true);
    }
    if (variables.isEmpty()) {
      return new Answer(Optional.of(new Substitution(Map.of())), false);
    }
    Term.Variable variable = variables.get(0);
    int enough = polynomial.degree(variable.name()) + 1;
    boolean isAlwaysZero =
        of(variable.sort()).size() >= enough || exhausted.contains(variable.sort());
    for (var value : of(variable.sort()).entrySet().stream().limit(enough).toList()) {
      Answer rest =
          search(
              polynomial.substitute(variable.name(), Polynomial.constant(value.getKey()), fuel),
              variables.subList(1, variables.size()),
              fuel);
      if (rest.witness().isPresent()) {
        Map<Term.Variable, Term> bindings = new HashMap<>(rest.witness().get().bindings());
        bindings.put(variable, value.getValue());
        return new Answer(Optional.of(new Substitution(bindings)), false);
      }
      isAlwaysZero &= rest.isAlwaysZero();
    }
    return new Answer(Optional.empty(), isAlwaysZero);
  }
}
