package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Calls;
import org.ddrs.generator.internal.proof.certificate.CaseSplit;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Components;
import org.ddrs.generator.internal.proof.certificate.DependencyPairs;
import org.ddrs.generator.internal.proof.certificate.Descent;
import org.ddrs.generator.internal.proof.certificate.GuardedComponents;
import org.ddrs.generator.internal.proof.certificate.Instantiation;
import org.ddrs.generator.internal.proof.certificate.Labelling;
import org.ddrs.generator.internal.proof.certificate.Laws;
import org.ddrs.generator.internal.proof.certificate.Narrowing;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.Passages;
import org.ddrs.generator.internal.proof.certificate.Problem;
import org.ddrs.generator.internal.proof.certificate.Ranking;
import org.ddrs.generator.internal.proof.certificate.ReductionPair;
import org.ddrs.generator.internal.proof.certificate.Removal;
import org.ddrs.generator.internal.proof.certificate.RootLabelling;
import org.ddrs.generator.internal.proof.certificate.SizeMeasure;
import org.ddrs.generator.internal.proof.certificate.Sorting;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.SubtermCriterion;
import org.ddrs.generator.internal.proof.certificate.Uncurrying;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** Writes out a verified proof of termination. A pair or a rule is shown once, with a number. */
final class ProofText {

  private final Translation rules;

  private final OrderText orders;
  private final RuleNames names;
  private final List<String> lines = new ArrayList<>();

  ProofText(Subject subject, Translation rules) {
    this.rules = rules;
    this.names = new RuleNames(rules);

    this.orders = new OrderText(subject.variables());
  }

  List<String> lines(List<Certificate.Inference> inferences) {
    List<TrsRule> made = names.unknown(rules.unravelled().rules());
    if (!made.isEmpty() && !(inferences.get(0).step() instanceof Calls)) {
      introduce(
          rules.program().isEmpty()
              ? "Each condition becomes a symbol, which holds both sides until they pass:"
              : "Rules for conditions (?1) and computed values (?int):",
          made);
    }
    inferences.forEach(each -> each.step().accept(new Paragraph(each.problem(), each.open())));
    lines.add("Nothing is left, so the rules terminate.");
    return lines.stream().flatMap(line -> Table.wrap(line).stream()).toList();
  }

  /** Writes one step, given the problem that it takes and those that it leaves. */
  private final class Paragraph implements Step.Visitor {
    private final Problem problem;
    private final List<Problem> open;
    private final List<TrsRule> pairs;
    private final List<TrsRule> pairsLeft;

    Paragraph(Problem problem, List<Problem> open) {
      this.problem = problem;
      this.open = open;
      this.pairs = problem.pairs();
      this.pairsLeft = open.stream().flatMap(part -> part.pairs().stream()).toList();
    }

    @Override
    public void visit(Labelling step) {
      lines.addAll(orders.labelling(step, TrsRule.symbols(problem.trs().rules())));
      introduceRules("The labelled rules, and those that lower a label:");
    }

    @Override
    public void visit(RootLabelling step) {
      introduceRules("Root labelling, where f@g@h is f on operands with the roots g and h:");
    }

    @Override
    public void visit(Uncurrying step) {
      introduceRules("Uncurrying, where f/n is f applied to n more arguments:");
    }

    @Override
    public void visit(DependencyPairs step) {
      if (step.innermost()) {
        lines.add("Rules overlap at the root only, and join there, so innermost chains suffice.");
      }
      introduce(
          pairsLeft.isEmpty() ? "There are no dependency pairs." : "Dependency pairs:", pairsLeft);
    }

    @Override
    public void visit(Calls step) {
      step.used()
          .forEach(
              (name, proof) ->
                  lines.add(
                      "The rules of %s terminate by a proof of their own, in %d steps."
                          .formatted(name, proof.steps().size())));
      introduce(
          pairsLeft.isEmpty()
              ? "No rule calls an operator that has rules."
              : "The calls, as dependency pairs:",
          pairsLeft);
      if (pairsLeft.stream().anyMatch(TrsRule::hasLaws)) {
        lines.add(
            "They are taken modulo the laws. A rule for a chain has pairs for longer chains too.");
      }
      if (open.stream().anyMatch(ProofText::isInnermost)) {
        lines.add("These rules are judged as they run, so chains are innermost.");
      }
    }

    @Override
    public void visit(CaseSplit step) {
      Term variable = pairs.get(step.pair()).left();
      for (int index : step.position()) {
        variable = variable.operand(index);
      }
      refinement("A split on " + orders.print(variable), step.pair());
    }

    @Override
    public void visit(Descent step) {
      lines.addAll(orders.measures(opening(), step.measures(), pairs));
      lines.add(
          "  It never grows. It falls towards a bound in %s, and removes that."
              .formatted(names.of(pick(pairs, step.removed()))));
    }

    @Override
    public void visit(Ranking step) {
      lines.addAll(ReasoningText.measures(opening(), step, passages()));
      lines.add(
          "  It never grows. It falls towards a bound in %s, and removes that."
              .formatted(names.of(pick(pairs, step.removed()))));
    }

    @Override
    public void visit(Sorting step) {
      lines.addAll(ReasoningText.keys(opening(), step, passages()));
      lines.add(
          "  The key never %s. It %s in %s, and removes that."
              .formatted(
                  step.rises() ? "falls" : "rises",
                  step.rises() ? "rises" : "falls",
                  names.of(pick(pairs, step.removed()))));
    }

    @Override
    public void visit(GuardedComponents step) {
      lines.add(
          "By its guards%s, the graph of %s has %s."
              .formatted(ReasoningText.basis(step.insight()), names.of(pairs), cycles()));
    }

    private Passages passages() {
      return Passages.of(problem.asChains(), Fuel.unlimited()).orElseThrow();
    }

    private String cycles() {
      return open.isEmpty()
          ? "no cycle"
          : open.stream()
              .map(part -> names.of(part.pairs()))
              .collect(Collectors.joining("; in ", "its cycles in ", ""));
    }

    @Override
    public void visit(SizeMeasure step) {
      SizeText text = new SizeText(orders);
      lines.addAll(text.lines(opening(), step, problem.asChains()));
      pairs.forEach(
          pair -> lines.addAll(text.answers(names.of(List.of(pair)), pair, problem.asChains())));
      String falling = names.of(pick(pairs, step.falling()));
      String bounded = names.of(pick(pairs, step.bounded()));
      if (step.history() > 0) {
        lines.add(
            "  Each pair is taken with the %s before it."
                .formatted(step.history() == 1 ? "pair" : step.history() + " pairs"));
      }
      lines.add(
          falling.equals(bounded)
              ? "  It never grows. It falls towards a bound in %s, and removes that."
                  .formatted(falling)
              : "  It never grows. It falls in %s and has a bound in %s, so a chain ends without one of those."
                  .formatted(falling, bounded));
    }

    @Override
    public void visit(Components step) {
      if (open.size() != 1 || !pairsLeft.equals(pairs)) {
        lines.add("The graph of %s has %s.".formatted(names.of(pairs), cycles()));
      }
      for (Problem part : open) {
        if (isInnermost(part) && !isInnermost(problem)) {
          lines.add(
              "Chains of %s are innermost, since all their rules are judged as they run."
                  .formatted(names.of(part.pairs())));
        }
      }
    }

    @Override
    public void visit(SubtermCriterion step) {
      lines.addAll(orders.projection(opening(), step.projection(), pairs));
      lines.add("  It removes " + names.of(pick(pairs, step.removed())) + ".");
    }

    @Override
    public void visit(Removal step) {
      List<TrsRule> usable = problem.usable(Fuel.unlimited());
      List<TrsRule> removed = join(pick(pairs, step.pairs()), pick(usable, step.rules()));
      order(opening() + "strictly monotone, ", step.order(), pairs, usable, removed);
      if (usable.size() < problem.trs().rules().size()) {
        lines.add("  It also removes the rules that are not usable.");
      }
    }

    @Override
    public void visit(ReductionPair step) {
      List<TrsRule> usable = step.usable(problem.asChains(), Fuel.unlimited());
      order(opening(), step.order(), pairs, usable, pick(pairs, step.removed()));
      if (!Laws.of(problem.asChains(), usable).isEmpty()) {
        lines.add(lines.size() - 1, "  It respects the laws.");
      }
    }

    @Override
    public void visit(Narrowing step) {
      refinement("Narrowing", step.pair());
    }

    @Override
    public void visit(Instantiation step) {
      refinement(step.forward() ? "Forward instantiation" : "Instantiation", step.pair());
    }

    private String opening() {
      return pairs.isEmpty() ? "For the rules, " : "For " + names.of(pairs) + ", ";
    }

    private void introduceRules(String heading) {
      introduce(
          heading,
          names.unknown(open.stream().flatMap(part -> part.trs().rules().stream()).toList()));
    }

    private void refinement(String name, int index) {
      List<TrsRule> results = pairsLeft.stream().filter(pair -> !pairs.contains(pair)).toList();
      String subject = name + " of " + names.of(List.of(pairs.get(index)));
      introduce(subject + (results.isEmpty() ? " leaves no new pair." : " gives:"), results);
    }
  }

  private static boolean isInnermost(Problem problem) {
    return problem.asChains().rewriting().isInnermost();
  }

  private void order(
      String opening,
      Order order,
      List<TrsRule> pairs,
      List<TrsRule> usable,
      List<TrsRule> removed) {
    List<TrsRule> made = names.unknown(usable);
    if (!made.isEmpty()) {
      introduce("Rules for bindings (?1) and computed values (?int):", made);
    }
    lines.addAll(orders.order(opening, order, TrsRule.symbols(join(pairs, usable))));
    if (!pairs.isEmpty()) {
      lines.add("  Usable rules: " + (usable.isEmpty() ? "none" : names.of(usable)) + ".");
    }
    lines.add("  Nothing increases. It removes " + names.of(removed) + ".");
  }

  private void introduce(String heading, List<TrsRule> all) {
    List<List<String>> rows = new ArrayList<>();
    for (TrsRule rule : all) {
      int number = names.number(rule);
      rows.add(
          List.of(
              "(" + number + ")",
              orders.print(rule.left()),
              "-> " + orders.print(rule.right()) + orders.premises(rule)));
    }
    lines.addAll(Table.under(heading, rows));
  }

  private static List<TrsRule> pick(List<TrsRule> all, List<Integer> indices) {
    return indices.stream().map(all::get).toList();
  }

  private static List<TrsRule> join(List<TrsRule> first, List<TrsRule> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
