package org.ddrs.generator.internal.front.resolve;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.Phrase;
import org.ddrs.generator.internal.front.read.SpecFile.ConditionLine;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Notation;

/** Resolves the conditions of a rule, or of an {@code if} in its right side. */
final class ConditionResolver {
  private static final Set<String> NOT_RELATIONS = Set.of("===", "<>", "/=", "~=", "≠");
  private static final Set<String> RELATIONS = Set.of("==", "!=");

  private final Context context;
  private final TermParser parser;
  private final Typing typing;

  ConditionResolver(Context context, TermParser parser) {
    this.context = context;
    this.parser = parser;
    this.typing = new Typing(context);
  }

  List<Condition<Template>> resolve(List<ConditionLine> lines) {
    return lines.stream().map(this::resolve).toList();
  }

  private Condition<Template> resolve(ConditionLine line) {
    Phrase first = line.sides().get(0);
    return switch (line.relation()) {
      case EQUAL -> equality(first, line.sides().get(1), true);
      case UNEQUAL -> equality(first, line.sides().get(1), false);
      case DEFINES -> match(parser.parse(line.sides().get(1)), first, true);
      case NONE -> keyword(first).map(at -> is(first.items(), at)).orElseGet(() -> guard(first));
    };
  }

  private Condition<Template> equality(Phrase left, Phrase right, boolean equal) {
    Draft one = parser.parse(left);
    Draft other = parser.parse(right);
    Sort sort = typing.common(one, other);
    boolean isUnsuited = sort.equals(Scope.ANY);
    return new Condition.Equality<>(
        typing.as(one, isUnsuited ? valueType(other) : sort),
        typing.as(other, isUnsuited ? valueType(one) : sort),
        equal);
  }

  /** So that a number beside a value is faulted as a literal, and not as a numeral. */
  private static Sort valueType(Draft draft) {
    Sort likeliest = draft.sorts().get(0);
    return likeliest.isBuiltIn() && draft.asNumber().isEmpty() ? likeliest : Scope.ANY;
  }

  private Condition<Template> match(Draft subject, Phrase written, boolean isWhere) {
    Draft pattern = parser.parse(written);
    Sort sort =
        pattern.sorts().stream()
            .filter(own -> !own.equals(Scope.ANY) && typing.fit(subject, own) == Typing.Fit.EXACT)
            .findFirst()
            .orElseGet(() -> typing.common(subject, pattern));
    return new Condition.Match<>(typing.as(subject, sort), typing.as(pattern, sort), isWhere);
  }

  /** The place of {@code is}, unless the spec has that as a symbol or means a variable by it. */
  private Optional<Integer> keyword(Phrase phrase) {
    List<Item> items = phrase.items();
    if (context.signature().syntax().afterTerm().symbols().contains("is")) {
      return Optional.empty();
    }
    boolean isDeclared = context.variables().containsKey("is") || context.signature().hasName("is");
    return IntStream.range(1, items.size())
        .filter(i -> isWord(items.get(i), "is"))
        .filter(i -> !isDeclared || (i + 1 < items.size() && !isSign(items.get(i - 1))))
        .boxed()
        .findFirst();
  }

  private static boolean isWord(Item item, String word) {
    return item instanceof Item.Token token && token.text().equals(word);
  }

  private static boolean isSign(Item item) {
    return item instanceof Item.Token token
        && !token.isName()
        && !token.isNumber()
        && !token.isString();
  }

  private Condition<Template> is(List<Item> items, int at) {
    Draft subject = parser.parse(new Phrase(items.subList(0, at)));
    List<Item> rest = items.subList(at + 1, items.size());
    if (rest.isEmpty()
        || (rest.size() == 1 && isWord(rest.get(0), "not") && !parser.knows("not"))) {
      throw new Fault(items.get(items.size() - 1).span(), "expected a pattern after this");
    }
    if (!isNegated(subject, rest)) {
      return match(subject, new Phrase(rest), false);
    }
    return new Condition.Not<>(
        List.of(match(subject, new Phrase(rest.subList(1, rest.size())), false)));
  }

  /** The spec's own {@code not} wins where it can start the pattern: {@code p is not(q)}. */
  private boolean isNegated(Draft subject, List<Item> pattern) {
    if (pattern.size() < 2 || !isWord(pattern.get(0), "not")) {
      return false;
    }
    Cursor cursor = new Cursor(new Phrase(pattern));
    return cursor
        .peekSymbol(context.signature().syntax().leading())
        .filter(own -> own.notation().form() == Notation.Form.PREFIX || cursor.isAtCall())
        .filter(
            own ->
                own.operators().stream()
                    .anyMatch(
                        each -> typing.fits(subject, context.signature().operator(each).sort())))
        .isEmpty();
  }

  private Condition<Template> guard(Phrase phrase) {
    Sort truth = Sort.of(LiteralType.BOOLEAN, phrase.span());
    Draft test =
        mistake(phrase)
            .map(fault -> typing.placeholder(fault, phrase.span()))
            .orElseGet(() -> parser.parse(phrase));
    if (!typing.fits(test, truth)) {
      Sort sort = test.sorts().get(0);
      String advice =
          sort.isBuiltIn()
              ? ""
              : "; compare it with its result, as in 'p(x) == true', or match it with 'is'";
      String message =
          "this condition has sort " + sort.name() + ", and not the type boolean" + advice;
      test = typing.placeholder(new Fault(phrase.span(), message), phrase.span());
    }
    return new Condition.Guard<>(typing.as(test, truth));
  }

  /** The ways in which other languages write a comparison. */
  private Optional<Fault> mistake(Phrase phrase) {
    Set<String> declared = context.signature().syntax().afterTerm().symbols();
    List<Item> items = phrase.items();
    if (items.size() == 1
        && items.get(0) instanceof Item.Group group
        && group.phrases().size() == 1) {
      boolean compares =
          group.phrases().get(0).items().stream()
              .map(item -> item.span().text())
              .anyMatch(text -> RELATIONS.contains(text) && !declared.contains(text));
      return compares
          ? Optional.of(new Fault(group.span(), "a condition has no brackets around it"))
          : Optional.empty();
    }
    return items.stream()
        .map(Item::span)
        .filter(sign -> NOT_RELATIONS.contains(sign.text()) && !declared.contains(sign.text()))
        .findFirst()
        .map(
            sign ->
                new Fault(
                    sign, "a condition compares with '==' or '!=', not '" + sign.text() + "'"));
  }
}
