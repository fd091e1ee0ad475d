package org.ddrs.generator.internal.model.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Limits;

/**
 * One instance of a scheme. Its right side and conditions use only variables of its left side.
 *
 * @param indices the value of each of the scheme's index variables
 */
public record Rule(
    Scheme scheme,
    Map<String, Integer> indices,
    Term.Application left,
    Term right,
    List<Condition<Term>> conditions)
    implements RewriteRule {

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

  public Optional<String> tag() {
    return scheme.tag(indices);
  }

  /** Its two sides, and then those of its conditions. */
  public Stream<Term> terms() {
    return Stream.concat(Stream.of(left, right), conditions.stream().flatMap(Condition::sides));
  }

  /** Each variable once, from left to right. */
  public List<Term.Variable> variables() {
    return left.distinctVariables();
  }

  /**
   * Whether it is left-linear and has no conditions, so that the symbols of a term alone decide
   * whether it applies.
   */
  public boolean isPlain() {
    return conditions.isEmpty() && left.isLinear();
  }
}
