package org.ddrs.generator.internal.front.resolve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.runtime.LiteralType;

/**
 * Gives a {@link Draft} the sort that its place wants. Three conversions are not written: a number
 * widens as in Java, a value stands for the leaf that is {@code written} as that value, and in a
 * test a number stands for its normal form.
 */
final class Typing {
  /** How well a draft suits a sort, the best first. */
  enum Fit {
    EXACT,
    CONVERTED,
    NONE
  }

  private final Context context;

  Typing(Context context) {
    this.context = context;
  }

  /** Reports a fault, and stands in for the term: an undeclared variable, which fits every sort. */
  Draft placeholder(Fault fault, Span span) {
    fault.reportTo(context.diagnostics());
    return Draft.of(new Template.Variable("", span), Scope.ANY);
  }

  static boolean isFaulty(Draft draft) {
    return draft.sorts().get(0).equals(Scope.ANY);
  }

  Fit fit(Draft any, Sort wanted) {
    Draft draft = any.reading(wanted);
    if (has(draft, wanted)) {
      return Fit.EXACT;
    }
    return narrower(draft, wanted).isPresent()
            || leaf(draft, wanted).isPresent()
            || numeral(draft, wanted).isPresent()
        ? Fit.CONVERTED
        : Fit.NONE;
  }

  boolean fits(Draft draft, Sort wanted) {
    return fit(draft, wanted) != Fit.NONE;
  }

  /** Sorts are equal by name, so this must tell a spec's own sort {@code int} from Java's. */
  private static boolean has(Draft draft, Sort wanted) {
    return draft.sorts().stream()
        .anyMatch(
            own ->
                own.equals(Scope.ANY)
                    || (own.equals(wanted) && own.isBuiltIn() == wanted.isBuiltIn()));
  }

  /** The template where a sort is wanted, or with {@link Scope#ANY} where any will do. */
  Template as(Draft any, Sort wanted) {
    Draft draft = any.reading(wanted);
    try {
      if (has(draft, wanted)) {
        return draft.at(wanted);
      }
      return narrower(draft, wanted)
          .map(own -> coerced(draft, own, wanted))
          .or(() -> leaf(draft, wanted).map(leaf -> inLeaf(draft, leaf)))
          .or(() -> numeral(draft, wanted).map(number -> number.convertedTo(wanted)))
          .orElseGet(() -> draft.at(wanted));
    } catch (Fault fault) {
      return placeholder(fault, draft.span()).at(wanted);
    }
  }

  Template coerced(Draft draft, Sort own, Sort wanted) {
    Operator coercion = Builtin.COERCE.on(List.of(context.inUse(own)), context.inUse(wanted));
    return new Template.Application(coercion, List.of(as(draft, own)), draft.span());
  }

  private Template inLeaf(Draft draft, Operator leaf) {
    return new Template.Application(leaf, List.of(as(draft, valueOf(leaf))), draft.span());
  }

  private static Optional<Sort> narrower(Draft draft, Sort wanted) {
    if (!wanted.isBuiltIn() || wanted.is(LiteralType.STRING)) {
      return Optional.empty();
    }
    return draft.sorts().stream().filter(own -> Builtin.COERCE.converts(own, wanted)).findFirst();
  }

  private Optional<Operator> leaf(Draft draft, Sort wanted) {
    List<Operator> leaves = leaves().filter(leaf -> leaf.sort().equals(wanted)).toList();
    return draft.sorts().stream()
        .flatMap(
            own -> leaves.stream().filter(leaf -> own.isBuiltIn() && valueOf(leaf).equals(own)))
        .findFirst()
        .or(
            () ->
                leaves.stream()
                    .filter(leaf -> narrower(draft, valueOf(leaf)).isPresent())
                    .findFirst());
  }

  private static Optional<NumberDraft> numeral(Draft draft, Sort wanted) {
    return draft.asNumber().filter(number -> number.converts(wanted));
  }

  Stream<Operator> leaves() {
    return context.signature().syntax().leaves().stream().map(context.signature()::operator);
  }

  static Sort valueOf(Operator leaf) {
    return leaf.operands().get(0).sort();
  }

  /** The sort at which two terms are compared, or {@link Scope#ANY} if none suits both. */
  Sort common(Draft left, Draft right) {
    return suiting(Stream.concat(left.sorts().stream(), right.sorts().stream()), left, right);
  }

  /** The same for the sides of a rule, where a bare value on the left is a leaf or a numeral. */
  Sort ofRule(Draft left, Draft right) {
    boolean isCall = left instanceof Applications.Applied;
    Stream<Sort> own = left.sorts().stream().filter(sort -> isCall || !sort.isBuiltIn());
    Stream<Sort> bare = Stream.concat(leaves().map(Operator::sort), context.numeric().stream());
    List<Sort> sorts = Stream.concat(own, isCall ? Stream.empty() : bare).toList();
    Sort both = suiting(sorts.stream(), left, right);
    return both.equals(Scope.ANY) ? suiting(sorts.stream(), left, left) : both;
  }

  private Sort suiting(Stream<Sort> sorts, Draft left, Draft right) {
    return sorts
        .filter(sort -> !sort.equals(Scope.ANY) && fits(left, sort) && fits(right, sort))
        .findFirst()
        .orElse(Scope.ANY);
  }
}
