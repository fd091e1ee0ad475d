package org.ddrs.generator.internal.model.spec;

/** What the kernel needs of a rule: a {@link Rule} of a spec, or one that a proof has made. */
public interface RewriteRule {
  Term.Rooted left();

  /** It has only variables of the left side. */
  Term right();

  /** An offset that renames the variables of another rule apart from these. */
  default int variableBound() {
    return left().variableBound();
  }

  /** How many levels of a term the left side looks at: 2 for {@code f(S(x), y)}. */
  default int depth() {
    return depth(left());
  }

  private static int depth(Term pattern) {
    return pattern instanceof Term.Variable
        ? 0
        : 1 + pattern.operands().stream().mapToInt(RewriteRule::depth).max().orElse(0);
  }
}
