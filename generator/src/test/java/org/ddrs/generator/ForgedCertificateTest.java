package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Components;
import org.ddrs.generator.internal.proof.certificate.DependencyPairs;
import org.ddrs.generator.internal.proof.certificate.Instantiation;
import org.ddrs.generator.internal.proof.certificate.Interpretation;
import org.ddrs.generator.internal.proof.certificate.Labelling;
import org.ddrs.generator.internal.proof.certificate.Labelling.Value;
import org.ddrs.generator.internal.proof.certificate.Narrowing;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.PathOrder;
import org.ddrs.generator.internal.proof.certificate.PathOrder.Status;
import org.ddrs.generator.internal.proof.certificate.ReductionPair;
import org.ddrs.generator.internal.proof.certificate.Rejected;
import org.ddrs.generator.internal.proof.certificate.Removal;
import org.ddrs.generator.internal.proof.certificate.RootLabelling;
import org.ddrs.generator.internal.proof.certificate.Step;
import org.ddrs.generator.internal.proof.certificate.SubtermCriterion;
import org.ddrs.generator.internal.proof.certificate.Uncurrying;
import org.ddrs.generator.internal.proof.certificate.WeightedPathOrder;
import org.ddrs.generator.internal.proof.store.CertificateText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each certificate here breaks one condition of one theorem. Its rules do not terminate, so a
 * checker that let it pass would prove what is false.
 */
class ForgedCertificateTest {
  private static final Step PAIRS = new DependencyPairs(false);
  private static final List<Integer> FIRST = List.of(0);
  private static final List<Integer> NONE = List.of();
  private static final int ZERO = Interpretation.MINUS_INFINITY;

  private static final String STILL = "(f x) -> (f x)";
  private static final String GROWING = "(f x) -> (f (s x))";
  private static final String THROUGH_RULE = "(f (s x)) -> (f (g x)); (g x) -> (s x)";
  private static final String TOYAMA = "(f a b x) -> (f x x x); c -> a; c -> b";

  @TempDir Path folder;

  private void rejects(String rules, String reason, Step... steps) throws Exception {
    RewriteSystem system = Plain.read(folder, rules);
    assertThat(Checker.of(system).verdict(Property.TERMINATION)).isEqualTo(Verdict.REFUTED);
    Certificate forged = new Certificate(List.of(steps));
    assertThatThrownBy(() -> forged.verify(Plain.translate(system), Fuel.unlimited()))
        .isInstanceOf(Rejected.class)
        .hasMessage(reason);
    Checker misled =
        Checker.of(system).withCertificate(CertificateText.write(forged, system.rules()));
    assertThat(misled.verdict(Property.TERMINATION)).isEqualTo(Verdict.REFUTED);
  }

  /** Takes lines such as {@code f 1 2}: the symbol, its constant, and its coefficients. */
  private static Interpretation numbers(boolean isArctic, String functions) {
    Map<String, List<List<Integer>>> all = new HashMap<>();
    for (String function : functions.split("; ")) {
      String[] words = function.split(" ", 2);
      all.put(
          words[0],
          Stream.of(words[1].split(" / "))
              .map(
                  row ->
                      Stream.of(row.split(" "))
                          .map(n -> n.equals("-") ? ZERO : Integer.parseInt(n))
                          .toList())
              .toList());
    }
    return new Interpretation(
        isArctic, all.values().stream().mapToInt(List::size).max().orElseThrow(), all);
  }

  private static Step natural(String functions) {
    return new ReductionPair(numbers(false, functions), FIRST);
  }

  private static Step arctic(String functions) {
    return new ReductionPair(numbers(true, functions), FIRST);
  }

  @Test
  void wholeCertificate() throws Exception {
    rejects(STILL, "a problem is left open");
    rejects(STILL, "a problem is left open", PAIRS);
    rejects(STILL, "the step is for pairs, but these are rules", new Components(List.of()));
  }

  @Test
  void dependencyPairs() throws Exception {
    String reason = "innermost termination is not enough for these rules";
    rejects(TOYAMA, reason, new DependencyPairs(true));
    rejects("(f a) -> (f a); a -> b", reason, new DependencyPairs(true));
    rejects(STILL, "the step is for rules, but these are pairs", PAIRS, PAIRS);
  }

  @Test
  void components() throws Exception {
    String mutual = "(f x) -> (g x); (g x) -> (f x)";
    rejects(
        mutual,
        "an edge leads to a later group",
        PAIRS,
        new Components(List.of(FIRST, List.of(1))));
    rejects(STILL, "a pair is in no group", PAIRS, new Components(List.of()));
    rejects(STILL, "an index is out of range", PAIRS, new Components(List.of(List.of(1))));
    // Only steps between the pairs close these cycles.
    rejects(TOYAMA, "a problem is left open", PAIRS, new Components(List.of(FIRST)));
    rejects(
        "(f a) -> (f (i a)); (i x) -> x",
        "a problem is left open",
        PAIRS,
        new Components(List.of(List.of(1), FIRST)));
  }

  @Test
  void subtermCriterion() throws Exception {
    String strict = "a removed pair or rule does not decrease strictly";
    rejects(STILL, strict, PAIRS, new SubtermCriterion(Map.of("f#", 0), FIRST));
    rejects(STILL, "an index is out of range", PAIRS, new SubtermCriterion(Map.of("f#", 1), FIRST));
    rejects(STILL, "nothing is given for f#", PAIRS, new SubtermCriterion(Map.of(), FIRST));
    rejects(
        "(f (s x)) -> (g x); (g x) -> (f (s x))",
        "a pair or rule may increase",
        PAIRS,
        new SubtermCriterion(Map.of("f#", 0, "g#", 0), FIRST));
  }

  @Test
  void removal() throws Exception {
    String monotone = "the interpretation is not strictly monotone";
    String hidden = "(f a) -> (f b); b -> a";
    rejects(hidden, monotone, new Removal(numbers(false, "f 0 0; a 0; b 1"), NONE, List.of(1)));
    rejects(hidden, monotone, new Removal(numbers(true, "f 5 1; a 0; b 1"), NONE, List.of(1)));
    rejects(hidden, monotone, new Removal(numbers(false, "f -1 1; a 0; b 1"), NONE, List.of(1)));
    rejects(
        hidden,
        "a pair or rule may increase",
        new Removal(numbers(false, "f 0 1; a 0; b 1"), NONE, List.of(1)));
    rejects(
        THROUGH_RULE,
        "a pair or rule may increase",
        PAIRS,
        new Removal(numbers(false, "f# 0 1; g# 0 1; s 1 1; g 0 1"), List.of(0, 1), NONE));
  }

  @Test
  void naturalInterpretations() throws Exception {
    String strict = "a removed pair or rule does not decrease strictly";
    rejects(
        THROUGH_RULE, "a usable rule may increase", PAIRS, natural("f# 0 1; g# 0 0; s 1 1; g 0 1"));
    rejects(GROWING, "a function leaves the domain", PAIRS, natural("f# 0 -1; s 1 1"));
    rejects(GROWING, strict, PAIRS, natural("f# 0 1; s -1 1"));
    rejects("(f (s x)) -> (f (s (s x)))", strict, PAIRS, natural("f# 0 1; s -1 1"));
    rejects(GROWING, "a function has the wrong shape", PAIRS, natural("f# 0 1; s 1"));
    rejects("(f (s x) y) -> (f y y)", strict, PAIRS, natural("f# 0 1 0; s 1 1"));
    rejects(
        "(f (s x)) -> (f (g x)); (g x) -> (h x); (h x) -> (s x)",
        "a usable rule may increase",
        PAIRS,
        natural("f# 0 1; g# 0 0; h# 0 0; s 1 1; g 0 1; h 0 1"));
    // The first component falls, but the second feeds it.
    rejects(
        THROUGH_RULE,
        "a usable rule may increase",
        PAIRS,
        natural("f# 0 1 1; g# 0 0 0; s 0 1 0 / 1 0 1; g 0 1 0 / 0 0 1"));
  }

  @Test
  void arcticInterpretations() throws Exception {
    String domain = "a function leaves the domain";
    rejects(STILL, domain, PAIRS, arctic("f# - -"));
    rejects(
        "(f (s x)) -> (f x); (f x) -> (f (s x))",
        "a removed pair or rule does not decrease strictly",
        PAIRS,
        arctic("f# - 0; s 1 0"));
    rejects(GROWING, domain, PAIRS, arctic("f# - 0; s - -1"));
    rejects(
        GROWING,
        "a removed pair or rule does not decrease strictly",
        PAIRS,
        arctic("f# - 0; s 0 -1"));
    rejects(
        "(f (s x)) -> (f (s (s x)))",
        "a removed pair or rule does not decrease strictly",
        PAIRS,
        arctic("f# - 0; s 0 -1"));
    rejects(
        THROUGH_RULE, "a usable rule may increase", PAIRS, arctic("f# - 0; g# 0 -; s - 1; g - 0"));
  }

  @Test
  void pathOrders() throws Exception {
    Status keeps = new Status(0, FIRST, false);
    Map<String, Status> ranks =
        Map.of("f#", keeps, "g#", keeps, "s", new Status(1, FIRST, false), "g", keeps);
    rejects(
        THROUGH_RULE,
        "a usable rule may increase",
        PAIRS,
        new ReductionPair(new PathOrder(ranks), FIRST));
    String strict = "a removed pair or rule does not decrease strictly";
    rejects(GROWING, strict, PAIRS, new ReductionPair(new PathOrder(ranks), FIRST));
    rejects(
        "(f (s x)) -> (f (g (s x))); (g x) -> x",
        strict,
        PAIRS,
        new ReductionPair(new PathOrder(ranks), FIRST));
    Map<String, Status> collapsing = Map.of("f#", keeps, "s", new Status(0, FIRST, true));
    rejects(
        "(f (s x)) -> (f (s (s x)))",
        strict,
        PAIRS,
        new ReductionPair(new PathOrder(collapsing), FIRST));
    Map<String, Status> negative = Map.of("f#", keeps, "s", new Status(-1, NONE, false));
    rejects(
        GROWING, "a rank is negative", PAIRS, new ReductionPair(new PathOrder(negative), FIRST));
  }

  @Test
  void weightedPathOrders() throws Exception {
    String reason = "the weight of a symbol does not fit an argument that it keeps";
    Status keeps = new Status(0, FIRST, false);
    PathOrder ties = new PathOrder(Map.of("f#", keeps, "s", keeps));
    Function<Order, Step> by = order -> new ReductionPair(order, FIRST);
    rejects(
        GROWING,
        reason,
        PAIRS,
        by.apply(new WeightedPathOrder(numbers(false, "f# 0 1; s 0 0"), ties)));
    PathOrder collapsing = new PathOrder(Map.of("f#", keeps, "s", new Status(0, FIRST, true)));
    rejects(
        "(f (s x)) -> (f (s x))",
        reason,
        PAIRS,
        by.apply(new WeightedPathOrder(numbers(false, "f# 0 1; s 1 1"), collapsing)));
    Status drops = new Status(0, NONE, false);
    PathOrder blind = new PathOrder(Map.of("f#", drops, "g#", drops, "s", drops, "g", drops));
    rejects(
        THROUGH_RULE,
        "a usable rule may increase",
        PAIRS,
        by.apply(new WeightedPathOrder(numbers(false, "f# 0 1; g# 0 0; s 1 1; g 0 1"), blind)));
    Interpretation vectors = numbers(false, "f# 0 1 0; s 0 1 0 / 0 0 1");
    rejects(
        GROWING, "weights must be numbers", PAIRS, by.apply(new WeightedPathOrder(vectors, ties)));
  }

  @Test
  void labelling() throws Exception {
    Value one = new Value(true, NONE);
    Value zero = new Value(false, NONE);
    String rules = "(f a) -> (f b); b -> a";
    Map<String, Integer> labels = Map.of("f", 0);
    rejects(
        rules,
        "the value of a rule may increase",
        new Labelling(Map.of("f", zero, "a", one, "b", zero), labels));
    // A quasi-model, under which only the rule that lowers a label closes the loop.
    Step labelled = new Labelling(Map.of("f", zero, "a", zero, "b", one), labels);
    Step weights = new Removal(numbers(false, "f@0 2 1; f@1 0 1; a 0; b 1"), NONE, List.of(0, 1));
    rejects(rules, "a pair or rule may increase", labelled, weights);
    rejects(
        rules,
        "an index is out of range",
        new Labelling(Map.of("f", zero, "a", zero, "b", zero), Map.of("f", 1)));
  }

  @Test
  void rootLabelling() throws Exception {
    Step roots = new RootLabelling();
    rejects("a -> b; b -> a", "no symbol has operands", roots);
    rejects(STILL, "the step is for rules, but these are pairs", PAIRS, roots);
    // Only the rule for b, under f, closes the loop.
    Step weights = new Removal(numbers(false, "f@a 1 1; f@b 0 1; f@f 0 1; a 0; b 0"), NONE, FIRST);
    rejects("(f a) -> (f b); b -> a", "a pair or rule may increase", roots, weights);
  }

  @Test
  void uncurrying() throws Exception {
    rejects(
        "(at x a) -> (at f a)",
        "a left side applies a variable",
        new Uncurrying("at", Map.of("f", 1)));
    String partial = "(at f a) -> (at g a); g -> f";
    rejects(partial, "that symbol cannot be application", new Uncurrying("at", Map.of("at", 1)));
    rejects(partial, "that symbol cannot be application", new Uncurrying("f", Map.of()));
    // Only the rule for g, given one more argument, closes the loop.
    Step weights =
        new Removal(
            numbers(false, "at 2 1 1; f/1 2 1; g/1 0 1; f 0; g 1; a 0"), NONE, List.of(0, 1));
    rejects(
        partial,
        "a pair or rule may increase",
        new Uncurrying("at", Map.of("f", 1, "g", 1)),
        weights);
  }

  @Test
  void narrowing() throws Exception {
    String reason = "a chain need not take a step there";
    rejects(STILL, reason, PAIRS, new Narrowing(0, NONE));
    rejects(TOYAMA, reason, PAIRS, new Narrowing(0, NONE));
    rejects("(f a) -> (f (g b)); (g x) -> a", reason, PAIRS, new Narrowing(0, List.of(0, 0)));
    rejects(GROWING, reason, new DependencyPairs(true), new Narrowing(0, FIRST));
    rejects(STILL, "the position is inside a variable", PAIRS, new Narrowing(0, List.of(0, 0)));
  }

  @Test
  void instantiation() throws Exception {
    rejects(STILL, "an index is out of range", PAIRS, new Instantiation(1, false));
    for (boolean forward : List.of(false, true)) {
      rejects(
          TOYAMA,
          "a problem is left open",
          PAIRS,
          new Instantiation(0, forward),
          new Components(List.of(FIRST)));
    }
  }
}
