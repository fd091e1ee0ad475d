package org.ddrs.generator.internal.export;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;

/** Writes the WST format, which has no sorts. */
public final class WstWriter {
  /** What both competitions allow. The confluence competition has no bar or backslash in a name. */
  private static final Names.Alphabet NAMES =
      new Names.Alphabet(
          Pattern.compile("(?!.*(?:->|==))[^\\s\\p{Z}\\p{Cf}(),\"|\\\\]+").asMatchPredicate(),
          "_",
          Set.of(
              """
              VAR SIG RULES THEORY EQUATIONS STRATEGY INNERMOST OUTERMOST CONTEXTSENSITIVE COMMENT
              CONDITIONTYPE"""
                  .split("\\s")));

  private WstWriter() {}

  /**
   * Throws a {@link Fault} if the spec has a {@link Construct} or a condition that WST has not, or
   * its order matters.
   */
  public static String write(Spec source) {
    Construct.refuse(source, "WST", Construct.LAW, Construct.LIST);
    Encoding encoding = new Encoding(source);
    new Priorities(encoding.source(), "WST").refuseAll();
    Spec spec = encoding.spec();
    TermOrder order = new TermOrder(spec.signature(), Fuel.unlimited());
    Vocabulary names = new Vocabulary(spec, NAMES);
    Interpreter interpreter = new Interpreter(spec);
    StringJoiner variables = new StringJoiner(" ", "(", ")").add("VAR");
    names.variables().values().forEach(some -> some.forEach(variables::add));
    Page page = new Page().line(variables.toString()).line("(SIG");
    for (Symbol symbol : names.symbols()) {
      page.line("  (" + names.of(symbol) + " " + symbol.operator().operands().size() + ")");
    }
    page.line(")");
    if (spec.signature().hasLaws()) {
      page.line(theories(names));
    }
    page.line("(RULES");
    for (Rule rule : spec.rules()) {
      StringJoiner conditions = new StringJoiner(", ", " | ", "").setEmptyValue("");
      for (Condition<Term> condition : rule.conditions()) {
        Condition.Equality<String> sides =
            oriented(Construct.comparison(condition).orElseThrow(), rule, interpreter, order)
                .map(names::call);
        conditions.add(sides.left() + " -> " + sides.right());
      }
      page.line("  " + names.call(rule.left()) + " -> " + names.call(rule.right()) + conditions);
    }
    // Keywords are reserved even in a comment, unless they are in a string.
    String quote = NAMES.reserved().contains(spec.name()) ? "\"" : "";
    return page.line(")").line("(COMMENT " + quote + Page.origin(spec) + quote + ")").toString();
  }

  /** As in {@code (THEORY (AC plus times) (C max))}. */
  private static String theories(Vocabulary names) {
    Map<String, StringJoiner> theories = new LinkedHashMap<>();
    for (Symbol symbol : names.symbols()) {
      if (symbol.operator().hasLaws()) {
        theories
            .computeIfAbsent(
                Vocabulary.theory(symbol), own -> new StringJoiner(" ", "(", ")").add(own))
            .add(names.of(symbol));
      }
    }
    StringJoiner section = new StringJoiner(" ", "(", ")").add("THEORY");
    theories.values().forEach(theory -> section.add(theory.toString()));
    return section.toString();
  }

  private static Condition.Equality<Term> oriented(
      Condition.Equality<Term> condition, Rule rule, Interpreter interpreter, TermOrder order) {
    return Stream.of(condition, condition.swapped())
        .map(
            each ->
                new Condition.Equality<>(
                    each.left(), Chains.canonical(each.right(), order), each.equal()))
        .filter(each -> each.equal() && interpreter.isClosedNormalForm(each.right()))
        .findFirst()
        .orElseThrow(
            () ->
                new Fault(
                    rule.scheme().span(),
                    "cannot export to WST, where a condition must be '==' with a closed normal form on one side"));
  }
}
