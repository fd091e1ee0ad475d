package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Limits;

/**
 * One {@link Branch} of one instance of a scheme. Each of its variables is bound by the left side
 * or by a {@link Condition.Match}. Where the scheme has {@code x @ p}, it has {@code p} for {@code
 * x}.
 *
 * @param indices the value of each of the scheme's index variables
 * @param branch its place among the {@link Scheme#branches}
 */
public record Rule(
    Scheme scheme,
    Map<String, Integer> indices,
    int branch,
    Term.Application left,
    Term right,
    List<Condition<Term>> conditions)
    implements RewriteRule {

  /** An instance of a scheme with no {@code if} in its right side. */
  public Rule(
      Scheme scheme,
      Map<String, Integer> indices,
      Term.Application left,
      Term right,
      List<Condition<Term>> conditions) {
    this(scheme, indices, 0, left, right, conditions);
  }

  /** Says which limit a left side is over, if any. */
  public static Optional<String> excess(Term left) {
    int size = 0;
    List<Term> level = List.of(left);
    for (int depth = 0; !level.isEmpty(); depth++) {
      size += level.size();
      if (size > Limits.PATTERN_SIZE) {
        return Optional.of("a left side has at most " + Limits.PATTERN_SIZE + " symbols");
      }
      if (depth > Limits.PATTERN_DEPTH) {
        return Optional.of("a left side is at most " + Limits.PATTERN_DEPTH + " deep");
      }
      level = level.stream().flatMap(term -> term.operands().stream()).toList();
    }
    return Optional.empty();
  }

  /** Gathers the branches of each instance of a scheme, which are adjacent. */
  @SuppressWarnings("ReferenceEquality") // The rules of a scheme share it.
  public static List<List<Rule>> byInstance(List<Rule> rules) {
    List<List<Rule>> groups = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= rules.size(); end++) {
      if (end == rules.size()
          || rules.get(end).scheme != rules.get(start).scheme
          || rules.get(end).branch <= rules.get(end - 1).branch
          || !rules.get(end).indices.equals(rules.get(start).indices)) {
        groups.add(rules.subList(start, end));
        start = end;
      }
    }
    return groups;
  }

  /** The operator that it rewrites. */
  public Operator operator() {
    return left.symbol().operator();
  }

  /** Whether it applies only as in evaluation: to normal forms, and if no earlier rule does. */
  public boolean isRun() {
    return scheme.isOrdered() || operator().isFunction() || operator().imported().isPresent();
  }

  /** The calls in its conditions and its right side, in preorder. */
  public Stream<Term.Application> calls() {
    return Stream.concat(conditions.stream().flatMap(Condition::evaluated), Stream.of(right))
        .flatMap(term -> term.subterms(Term.Application.class).stream());
  }

  /**
   * Whether a match of its left side is all that it needs: no condition, and nothing to compute.
   */
  public boolean alwaysApplies() {
    return conditions.isEmpty() && !right.hasComputation();
  }

  public Optional<String> tag() {
    return scheme.tag(indices);
  }

  /** Its two sides, and then those of its conditions. */
  public Stream<Term> terms() {
    return Stream.concat(Stream.of(left, right), conditions.stream().flatMap(Condition::sides));
  }

  /** Its left side, and then the patterns of its conditions. */
  public Stream<Term> patterns() {
    return Stream.concat(Stream.of(left), conditions.stream().flatMap(Condition::patterns));
  }

  /**
   * Whether a pattern of it has an operator with laws or a segment, and so is not matched symbol by
   * symbol.
   */
  public boolean searches() {
    return patterns().flatMap(pattern -> pattern.subterms().stream()).anyMatch(Rule::isSearched);
  }

  /** Whether the root of a pattern has laws, or joins a segment to the rest of a list. */
  public static boolean isSearched(Term pattern) {
    return pattern instanceof Term.Application root
        && (root.symbol().operator().hasLaws() || ListOperator.CONCATENATE.heads(root));
  }

  /** Each variable of the left side once, from left to right. */
  public List<Term.Variable> variables() {
    return left.distinctVariables();
  }

  /**
   * Whether it is left-linear and {@link #alwaysApplies}, so that the symbols of a term alone
   * decide whether it applies. One that {@link #searches} applies to more terms than its instances.
   */
  public boolean isPlain() {
    return alwaysApplies() && left.isLinear();
  }
}
