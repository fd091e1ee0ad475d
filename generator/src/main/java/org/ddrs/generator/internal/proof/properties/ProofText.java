package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Components;
import org.ddrs.generator.internal.proof.certificate.DependencyPairs;
import org.ddrs.generator.internal.proof.certificate.Instantiation;
import org.ddrs.generator.internal.proof.certificate.Labelling;
import org.ddrs.generator.internal.proof.certificate.Narrowing;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.ReductionPair;
import org.ddrs.generator.internal.proof.certificate.Removal;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.SubtermCriterion;
import org.ddrs.generator.internal.proof.certificate.Uncurrying;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Translation;

/** Writes out a verified proof of termination. A pair or a rule is shown once, with a number. */
final class ProofText {
  private final Translation rules;
  private final Trees trees;
  private final OrderText orders;
  private final Map<Arrow, Integer> numbers = new HashMap<>();
  private final List<String> lines = new ArrayList<>();

  ProofText(Subject subject, Translation rules) {
    this.rules = rules;
    this.trees = new Trees(subject);
    this.orders = new OrderText(trees);
  }

  List<String> lines(List<Certificate.Inference> inferences) {
    List<Arrow> made = unknown(rules.unravelled().rules());
    if (!made.isEmpty()) {
      introduce("Each condition becomes a symbol, which holds both sides until they pass:", made);
    }
    inferences.forEach(this::add);
    lines.add("Nothing is left, so the rules terminate.");
    return lines.stream().flatMap(line -> Table.wrap(line).stream()).toList();
  }

  private void add(Certificate.Inference inference) {
    Step step = inference.step();
    Problem problem = inference.problem();
    List<Arrow> pairsLeft = inference.open().stream().flatMap(p -> p.pairs().stream()).toList();

    if (step instanceof Labelling labelling) {
      lines.addAll(orders.labelling(labelling, Arrow.heads(problem.trs().rules())));
      introduce("The labelled rules, and those that lower a label:", newRules(inference));
    } else if (step instanceof Uncurrying) {
      introduce("Uncurrying, where f/n is f applied to n more arguments:", newRules(inference));
    } else if (step instanceof DependencyPairs pairs) {
      if (pairs.innermost()) {
        lines.add("Rules overlap at the root only, and join there, so innermost chains suffice.");
      }
      introduce(
          pairsLeft.isEmpty() ? "There are no dependency pairs." : "Dependency pairs:", pairsLeft);
    } else if (step instanceof Components) {
      components(problem.asChains(), inference.open());
    } else if (step instanceof Narrowing narrowing) {
      refinement("Narrowing", narrowing.pair(), problem.asChains(), pairsLeft);
    } else if (step instanceof Instantiation instantiation) {
      String name = instantiation.forward() ? "Forward instantiation" : "Instantiation";
      refinement(name, instantiation.pair(), problem.asChains(), pairsLeft);
    } else {
      decrease(step, problem);
    }
  }

  private void components(Problem.Chains chains, List<Problem> parts) {
    if (parts.size() != 1 || !parts.get(0).pairs().equals(chains.pairs())) {
      lines.add(
          "The graph of %s has %s."
              .formatted(
                  names(chains.pairs()),
                  parts.isEmpty()
                      ? "no cycle"
                      : "its cycles in "
                          + parts.stream()
                              .map(part -> names(part.pairs()))
                              .collect(Collectors.joining("; in "))));
    }
  }

  private void refinement(String name, int index, Problem.Chains before, List<Arrow> after) {
    List<Arrow> results = after.stream().filter(pair -> !before.pairs().contains(pair)).toList();
    String subject = name + " of " + names(List.of(before.pairs().get(index)));
    introduce(subject + (results.isEmpty() ? " leaves no new pair." : " gives:"), results);
  }

  private void decrease(Step step, Problem problem) {
    List<Arrow> pairs = problem.pairs();
    String opening = pairs.isEmpty() ? "For the rules, " : "For " + names(pairs) + ", ";
    if (step instanceof SubtermCriterion criterion) {
      lines.addAll(orders.projection(opening, criterion.projection(), pairs));
      lines.add("  It removes " + names(pick(pairs, criterion.removed())) + ".");
    } else if (step instanceof ReductionPair pair) {
      List<Arrow> usable = pair.usable(problem.asChains(), Fuel.unlimited());
      order(opening, pair.order(), pairs, usable, pick(pairs, pair.removed()));
    } else {
      Removal removal = (Removal) step;
      List<Arrow> usable = problem.usable(Fuel.unlimited());
      List<Arrow> removed = join(pick(pairs, removal.pairs()), pick(usable, removal.rules()));
      order(opening + "strictly monotone, ", removal.order(), pairs, usable, removed);
      if (usable.size() < problem.trs().rules().size()) {
        lines.add("  It also removes the rules that are not usable.");
      }
    }
  }

  private void order(
      String opening, Order order, List<Arrow> pairs, List<Arrow> usable, List<Arrow> removed) {
    lines.addAll(orders.order(opening, order, Arrow.heads(join(pairs, usable))));
    if (!pairs.isEmpty()) {
      lines.add("  Usable rules: " + (usable.isEmpty() ? "none" : names(usable)) + ".");
    }
    lines.add("  Nothing increases. It removes " + names(removed) + ".");
  }

  private void introduce(String heading, List<Arrow> arrows) {
    List<List<String>> rows = new ArrayList<>();
    for (Arrow arrow : arrows) {
      int number = numbers.computeIfAbsent(arrow, key -> numbers.size() + 1);
      rows.add(
          List.of(
              "(" + number + ")", trees.print(arrow.left()), "-> " + trees.print(arrow.right())));
    }
    lines.addAll(Table.under(heading, rows));
  }

  private List<Arrow> newRules(Certificate.Inference inference) {
    return unknown(inference.open().stream().flatMap(p -> p.trs().rules().stream()).toList());
  }

  private List<Arrow> unknown(List<Arrow> arrows) {
    return arrows.stream()
        .filter(a -> rules.origin(a).isEmpty() && !numbers.containsKey(a))
        .toList();
  }

  /** As in "[d1], (2-5, 9)". */
  private String names(List<Arrow> arrows) {
    BitSet numbered = new BitSet();
    List<String> names = new ArrayList<>();
    for (Arrow arrow : arrows) {
      Integer number = numbers.get(arrow);
      if (number == null) {
        names.add(Phrases.name(rules.origin(arrow).orElseThrow()));
      } else {
        numbered.set(number);
      }
    }
    StringJoiner runs = new StringJoiner(", ", "(", ")");
    for (int low = numbered.nextSetBit(0); low >= 0; ) {
      int end = numbered.nextClearBit(low);
      runs.add(end == low + 1 ? Integer.toString(low) : low + "-" + (end - 1));
      low = numbered.nextSetBit(end);
    }
    if (!numbered.isEmpty()) {
      names.add(0, runs.toString());
    }
    return String.join(", ", names);
  }

  private static List<Arrow> pick(List<Arrow> arrows, List<Integer> indices) {
    return indices.stream().map(arrows::get).toList();
  }

  private static List<Arrow> join(List<Arrow> first, List<Arrow> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
