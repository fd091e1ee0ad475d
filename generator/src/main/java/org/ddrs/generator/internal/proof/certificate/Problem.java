package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.proof.trs.Program;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** A claim that a proof of termination has still to show. */
public sealed interface Problem {
  Trs trs();

  List<TrsRule> pairs();

  /** The rules that matter: with pairs, those that can apply between two of them. */
  List<TrsRule> usable(Fuel fuel);

  /** The same question for only these pairs and rules. */
  Problem with(List<TrsRule> pairs, List<TrsRule> rules);

  /** Whether laws or segments bear on it, so that terms cannot be compared symbol by symbol. */
  boolean hasLaws(Fuel fuel);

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

  /** What a proof starts from. */
  static Termination of(Translation spec) {
    return new Termination(spec.unravelled(), spec.program());
  }

  /** The claim that these rules terminate; or else the program, if they stand for one. */
  record Termination(Trs trs, Optional<Program> program) implements Problem {
    @Override
    public boolean isTrivial() {
      return trs.rules().isEmpty();
    }

    @Override
    public boolean hasLaws(Fuel fuel) {
      return program.filter(Program::hasLaws).isPresent();
    }

    @Override
    public List<TrsRule> pairs() {
      return List.of();
    }

    @Override
    public List<TrsRule> usable(Fuel fuel) {
      return trs.rules();
    }

    @Override
    public Termination with(List<TrsRule> pairs, List<TrsRule> rules) {
      return new Termination(new Trs(rules), Optional.empty());
    }

    /** The same question for other rules, in which these symbols must be new. */
    List<Problem> becomes(Collection<TrsRule> rules, Collection<FunctionSymbol> made) {
      Rejected.unless(
          Collections.disjoint(TrsRule.symbols(trs.rules()), made),
          "a new symbol is in use already");
      return List.of(new Termination(new Trs(rules), Optional.empty()));
    }
  }

  /**
   * The claim that these dependency pairs have no infinite chain, given the steps allowed between
   * two pairs.
   */
  record Chains(List<TrsRule> pairs, Rewriting rewriting) implements Problem {
    @Override
    public Trs trs() {
      return rewriting.trs();
    }

    @Override
    public boolean isTrivial() {
      return pairs.isEmpty();
    }

    @Override
    public boolean hasLaws(Fuel fuel) {
      return rewriting.hasLaws()
          && (pairs.stream().anyMatch(TrsRule::hasLaws)
              || usable(fuel).stream().anyMatch(TrsRule::hasLaws));
    }

    @Override
    public Chains with(List<TrsRule> others, List<TrsRule> rules) {
      return new Chains(others, rewriting.only(rules));
    }

    Chains with(List<TrsRule> others) {
      return new Chains(others.stream().distinct().toList(), rewriting);
    }

    Chains sharpened(Fuel fuel) {
      return new Chains(pairs, rewriting.sharpened(pairs, fuel));
    }

    /** These pairs, with some others in the place of one. */
    Chains replacing(int pair, List<TrsRule> results) {
      List<TrsRule> changed = new ArrayList<>(pairs);
      changed.remove(pair);
      changed.addAll(pair, results);
      return with(changed);
    }

    @Override
    public List<TrsRule> usable(Fuel fuel) {
      return rewriting.usable(pairs, (symbol, index) -> true, fuel);
    }
  }
}
