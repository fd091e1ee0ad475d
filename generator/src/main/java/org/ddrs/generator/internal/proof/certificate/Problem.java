package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Trs;

/** Something to show. */
public sealed interface Problem {
  Trs trs();

  List<Arrow> pairs();

  /** The rules that matter: with pairs, those that can apply between two of them. */
  List<Arrow> usable(Fuel fuel);

  /** Whether nothing is left to show. */
  boolean isTrivial();

  default Termination asTermination() {
    Rejected.unless(this instanceof Termination, "the step is for rules, but these are pairs");
    return (Termination) this;
  }

  default Chains asChains() {
    Rejected.unless(this instanceof Chains, "the step is for pairs, but these are rules");
    return (Chains) this;
  }

  /** That these rules terminate. */
  record Termination(Trs trs) implements Problem {
    @Override
    public boolean isTrivial() {
      return trs.rules().isEmpty();
    }

    @Override
    public List<Arrow> pairs() {
      return List.of();
    }

    @Override
    public List<Arrow> usable(Fuel fuel) {
      return trs.rules();
    }

    /** The same question for other rules, in which these symbols must be new. */
    List<Problem> becomes(Collection<Arrow> rules, Collection<Head> made) {
      Rejected.unless(
          Collections.disjoint(Arrow.heads(trs.rules()), made), "a new symbol is in use already");
      return List.of(new Termination(new Trs(rules)));
    }
  }

  /** That these pairs have no infinite chain, with such rewriting between one and the next. */
  record Chains(List<Arrow> pairs, Rewriting rewriting) implements Problem {
    @Override
    public Trs trs() {
      return rewriting.trs();
    }

    @Override
    public boolean isTrivial() {
      return pairs.isEmpty();
    }

    Chains with(List<Arrow> others) {
      return new Chains(others.stream().distinct().toList(), rewriting);
    }

    /** These pairs, with some others in the place of one. */
    Chains replacing(int pair, List<Arrow> results) {
      List<Arrow> changed = new ArrayList<>(pairs);
      changed.remove(pair);
      changed.addAll(pair, results);
      return with(changed);
    }

    @Override
    public List<Arrow> usable(Fuel fuel) {
      return rewriting.usable(pairs, (head, index) -> true, fuel);
    }
  }
}
