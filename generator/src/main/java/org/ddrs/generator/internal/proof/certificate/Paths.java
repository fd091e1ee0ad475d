package org.ddrs.generator.internal.proof.certificate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;

/** Compares terms by weight, and then by a {@link PathOrder}. */
final class Paths implements Comparison {
  private record Question(Tree left, Tree right, boolean strictly) {}

  private final PathOrder order;
  private final Fuel fuel;
  private final Comparison weights;
  private final Set<Head> admitted = new HashSet<>();
  private final Map<Question, Boolean> answers = new HashMap<>();

  Paths(PathOrder order, Comparison weights, Fuel fuel) {
    this.order = order;
    this.fuel = fuel;
    this.weights = weights;
  }

  @Override
  public boolean holds(Tree left, Tree right, boolean strictly) {
    fuel.spend(10);
    Question question = new Question(collapse(left), collapse(right), strictly);
    Boolean answer = answers.get(question);
    if (answer == null) {
      answer = decide(question.left(), question.right(), strictly);
      answers.put(question, answer);
    }
    return answer;
  }

  private boolean decide(Tree left, Tree right, boolean strictly) {
    if (!weights.holds(left, right, false)) {
      return false;
    }
    if (weights.holds(left, right, true)) {
      return true;
    }
    if (!(left instanceof Tree.App s)) {
      boolean isLeast = right instanceof Tree.App t && rank(t) == 0 && kept(t).isEmpty();
      return !strictly && (isLeast || left.equals(right));
    }
    if (kept(s).stream().anyMatch(argument -> holds(argument, right, false))) {
      return true;
    }
    return right instanceof Tree.App t
        && rank(s) >= rank(t)
        && kept(t).stream().allMatch(argument -> holds(s, argument, true))
        && (rank(s) > rank(t) || lexicographic(kept(s), kept(t), strictly));
  }

  private boolean lexicographic(List<Tree> left, List<Tree> right, boolean strictly) {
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

  private Tree collapse(Tree tree) {
    return tree instanceof Tree.App app && status(app).collapses()
        ? collapse(Rejected.item(kept(app), 0))
        : tree;
  }

  private List<Tree> kept(Tree.App app) {
    return status(app).arguments().stream().map(i -> Rejected.item(app.arguments(), i)).toList();
  }

  private int rank(Tree.App app) {

    return status(app).rank();
  }

  private PathOrder.Status status(Tree.App app) {
    PathOrder.Status status = Rejected.entry(order.statuses(), app.head());
    if (admitted.add(app.head())) {
      Rejected.unless(status.rank() >= 0, "a rank is negative");
      Tree.App call = app.head().ofVariables();
      for (int index : status.arguments()) {
        Tree kept = Rejected.item(call.arguments(), index);
        Rejected.unless(
            weights.holds(call, kept, false)
                && (!status.collapses() || weights.holds(kept, call, false)),
            "the weight of a symbol does not fit an argument that it keeps");
      }
    }
    return status;
  }
}
