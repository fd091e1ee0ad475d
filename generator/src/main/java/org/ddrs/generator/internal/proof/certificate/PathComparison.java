package org.ddrs.generator.internal.proof.certificate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;

/** Compares terms by weight, and then by a {@link PathOrder}. */
final class PathComparison implements Comparison {
  private record Question(Term left, Term right, boolean strictly) {}

  private final PathOrder order;
  private final Fuel fuel;
  private final Comparison weights;
  private final Set<FunctionSymbol> admitted = new HashSet<>();
  private final Map<Question, Boolean> answers = new HashMap<>();

  PathComparison(PathOrder order, Comparison weights, Fuel fuel) {
    this.order = order;
    this.fuel = fuel;
    this.weights = weights;
  }

  @Override
  public boolean holds(Term left, Term right, boolean strictly) {
    fuel.spend(10);
    Question question = new Question(collapse(left), collapse(right), strictly);
    Boolean answer = answers.get(question);
    if (answer == null) {
      answer = decide(question.left(), question.right(), strictly);
      answers.put(question, answer);
    }
    return answer;
  }

  private boolean decide(Term left, Term right, boolean strictly) {
    if (!weights.holds(left, right, false)) {
      return false;
    }
    if (weights.holds(left, right, true)) {
      return true;
    }
    if (!(left instanceof Term.Rooted s)) {
      boolean isLeast = right instanceof Term.Rooted t && rank(t) == 0 && kept(t).isEmpty();
      return !strictly && (isLeast || left.equals(right));
    }
    if (kept(s).stream().anyMatch(argument -> holds(argument, right, false))) {
      return true;
    }
    return right instanceof Term.Rooted t
        && rank(s) >= rank(t)
        && kept(t).stream().allMatch(argument -> holds(s, argument, true))
        && (rank(s) > rank(t) || lexicographic(kept(s), kept(t), strictly));
  }

  private boolean lexicographic(List<Term> left, List<Term> right, boolean strictly) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      if (holds(left.get(i), right.get(i), true)) {
        return true;
      }
      if (!holds(left.get(i), right.get(i), false)) {
        return false;
      }
    }
    return strictly ? left.size() > right.size() : left.size() >= right.size();
  }

  private Term collapse(Term term) {
    return term instanceof Term.Rooted rooted && status(rooted).collapses()
        ? collapse(Rejected.item(kept(rooted), 0))
        : term;
  }

  private List<Term> kept(Term.Rooted rooted) {
    return status(rooted).arguments().stream()
        .map(i -> Rejected.item(rooted.operands(), i))
        .toList();
  }

  private int rank(Term.Rooted rooted) {

    return status(rooted).rank();
  }

  private PathOrder.Status status(Term.Rooted rooted) {
    PathOrder.Status status = Rejected.entry(order.statuses(), rooted.symbol());
    if (admitted.add(rooted.symbol())) {
      Rejected.unless(status.rank() >= 0, "a rank is negative");
      Term.Rooted call = ProofSymbols.ofVariables(rooted.symbol());
      for (int index : status.arguments()) {
        Term kept = Rejected.item(call.operands(), index);
        Rejected.unless(
            weights.holds(call, kept, false)
                && (!status.collapses() || weights.holds(kept, call, false)),
            "the weight of a symbol does not fit an argument that it keeps");
      }
    }
    return status;
  }
}
