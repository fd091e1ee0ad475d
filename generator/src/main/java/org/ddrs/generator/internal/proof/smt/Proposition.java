package org.ddrs.generator.internal.proof.smt;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * A Boolean combination of comparisons between integers. Propositions share their parts, so they
 * are compared by identity, and a walk must remember where it has been.
 */
public final class Proposition {
  public static final Proposition TRUE = new Proposition(null, List.of(), false);
  public static final Proposition FALSE = TRUE.not();

  /** It says that a polynomial is zero, or else that it is at least zero. */
  record Atom(Polynomial polynomial, boolean isEquation) {
    boolean holdsAt(BigInteger value) {
      return isEquation ? value.signum() == 0 : value.signum() >= 0;
    }
  }

  /** Null for the conjunction of the parts. */
  private final @Nullable Atom atom;

  private final List<Proposition> parts;
  private final boolean isNegated;
  private @Nullable Proposition negation;

  private Proposition(@Nullable Atom atom, List<Proposition> parts, boolean isNegated) {
    this.atom = atom;
    this.parts = parts;
    this.isNegated = isNegated;
  }

  static Proposition of(Atom atom) {
    return atom.polynomial().isConstant()
        ? of(atom.holdsAt(atom.polynomial().constantTerm()))
        : new Proposition(atom, List.of(), false);
  }

  public static Proposition of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  public static Proposition all(List<Proposition> parts) {
    List<Proposition> open = parts.stream().filter(part -> !part.equals(TRUE)).distinct().toList();
    if (open.contains(FALSE)) {
      return FALSE;
    }
    return open.size() > 1
        ? new Proposition(null, open, false)
        : open.isEmpty() ? TRUE : open.get(0);
  }

  public static Proposition all(Proposition... parts) {
    return all(List.of(parts));
  }

  public static Proposition some(List<Proposition> parts) {
    return all(parts.stream().map(Proposition::not).toList()).not();
  }

  public Proposition and(Proposition other) {
    return all(this, other);
  }

  public Proposition or(Proposition other) {
    return some(List.of(this, other));
  }

  public Proposition implies(Proposition other) {
    return not().or(other);
  }

  public Proposition iff(Proposition other) {
    return equals(other) ? TRUE : choose(other, other.not());
  }

  /** The first if this holds, and else the second. */
  public Proposition choose(Proposition then, Proposition otherwise) {
    return and(then).or(not().and(otherwise));
  }

  public Proposition not() {
    if (negation == null) {
      negation = new Proposition(atom, parts, !isNegated);
      negation.negation = this;
    }
    return negation;
  }

  Optional<Atom> atom() {
    return Optional.ofNullable(atom);
  }

  List<Proposition> parts() {
    return parts;
  }

  /** Whether it denies its atom, or the conjunction of its parts. */
  boolean isNegated() {
    return isNegated;
  }
}
