package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A call whose evaluation comes to an instance of that call, before it has ended.
 *
 * @param path the calls in progress, from the one that repeats; the operands of each are normal
 * @param again what the last of them calls
 * @param example a closed term on which the interpreter does not finish, for this reason
 */
record Recursion(List<Frame> path, Term again, Term example) implements Endless {
  private static final int MOST_ROWS = 12;

  /**
   * A call in progress.
   *
   * @param isTrying whether the rule's conditions or computations are still being evaluated
   */
  record Frame(Term call, Rule rule, boolean isTrying) {}

  @Override
  public <R> R match(Function<Replay.Witness, R> loop, Function<Recursion, R> recursion) {
    return recursion.apply(this);
  }

  Finding finding() {
    Term first = path.get(0).call();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      Term callee = i + 1 < path.size() ? path.get(i + 1).call() : again;
      String how = path.get(i).isTrying() ? "while it tries " : "by ";
      rows.add(List.of("calls " + Phrases.term(callee), how + Phrases.name(path.get(i).rule())));
    }
    if (rows.size() > MOST_ROWS) {
      List<List<String>> middle = rows.subList(MOST_ROWS - 2, rows.size() - 1);
      int count = middle.size();
      middle.clear();
      middle.add(List.of("... " + count + " more calls", "..."));
    }
    List<String> lines = new ArrayList<>(Table.under(Phrases.term(first), rows));
    lines.add(
        again.equals(first)
            ? "That is the first call again, so the steps repeat."
            : "That is an instance of the first call, and no other rule comes between, so the steps"
                + " repeat.");
    return Finding.at(
            path.get(0).rule().scheme().span(),
            "the evaluation of " + Phrases.term(example) + " never ends")
        .with(lines);
  }
}
