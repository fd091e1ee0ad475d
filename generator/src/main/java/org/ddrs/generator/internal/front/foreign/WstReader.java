package org.ddrs.generator.internal.front.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.Suggestion;

/**
 * Makes a spec of a {@code .trs} file, in the format of the workshops on termination. A syntax
 * error ends the reading, since nothing marks the start of the next rule.
 */
public final class WstReader {
  private static final Scanner.Lexicon LEXICON =
      new Scanner.Lexicon(Pattern.compile("[^\\s(),\"|\\\\]+"), Pattern.compile("\\s+"), ",");
  private static final String ARROW = "->";
  private static final String SECTION = "a section such as '(VAR x y)' or '(RULES f(x) -> x)'";

  private final SourceFile file;
  private final Scanner in;
  private final Declarations declarations;
  private final Map<String, Sort> variables = new HashMap<>();
  private final List<Equation> equations = new ArrayList<>();
  private final Diagnostics diagnostics;

  private WstReader(SourceFile file, Diagnostics diagnostics) {
    this.file = file;
    this.in = new Scanner(file.whole(), LEXICON);
    this.declarations = Declarations.unsorted(new Span(file, 0, 0));
    this.diagnostics = diagnostics;
  }

  /** Reports the faults that it can pass over, and throws a {@link Fault} for any other. */
  public static Spec read(String name, SourceFile file, Diagnostics diagnostics) {
    WstReader reader = new WstReader(file, diagnostics);
    if (reader.in.atEnd()) {
      throw new Fault(new Span(file, 0, 0), "the file is empty; expected " + SECTION);
    }
    while (!reader.in.atEnd() && !diagnostics.isFull()) {
      reader.section();
    }
    return reader.spec(name);
  }

  private void section() {
    int start = in.offset();
    if (!in.skip("(")) {
      throw in.expected(SECTION);
    }
    Span bracket = in.since(start);
    Atom keyword = in.name("the name of a section");
    switch (keyword.name()) {
      case "VAR" ->
          items(
              bracket,
              () -> variables.put(in.name("a variable").name(), declarations.sorts().get(0)));
      case "SIG" -> items(bracket, this::function);
      case "RULES" -> items(bracket, this::rule);
      case "COMMENT" -> skipPast(bracket);
      case "STRATEGY" -> setting(bracket, "the strategy", Set.of("FULL"));
      case "CONDITIONTYPE" -> setting(bracket, "the condition type", Set.of("ORIENTED", "JOIN"));
      default -> {
        diagnostics.error(
            keyword.span(),
            "the section "
                + Features.describe(keyword)
                + " is not supported"
                + Suggestion.of(
                    keyword.name(), Set.of("VAR", "SIG", "RULES", "COMMENT", "STRATEGY")));
        skipPast(bracket);
      }
    }
  }

  private void items(Span bracket, Runnable item) {
    while (!in.skip(")")) {
      if (in.atEnd()) {
        throw new Fault(bracket, "this bracket is never closed");
      }
      item.run();
    }
  }

  private void setting(Span bracket, String what, Set<String> supported) {
    Atom value = in.name(what);
    if (supported.contains(value.name())) {
      in.expect(")");
      return;
    }

    diagnostics.error(value.span(), what + " " + Features.describe(value) + " is not supported");
    skipPast(bracket);
  }

  /** Moves past the bracket that closes this one, whatever lies between. */
  private void skipPast(Span bracket) {
    int depth = 0;
    for (int i = bracket.start(); i < file.text().length(); i++) {
      char c = file.text().charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0) {
        in.moveTo(i + 1);
        return;
      }
    }
    throw new Fault(bracket, "this bracket is never closed");
  }

  private void function() {
    in.expect("(");
    Atom name = in.name("a function");
    int arity =
        in.name("its arity").arity("a function reads '(f ARITY)'; sorts are not supported here");
    in.expect(")");
    if (declarations.type(name.name()).size() != arity + 1) {
      declarations.addFunction(name, arity);
    }
  }

  private void rule() {
    Equation equation = equation();
    if (equations.size() == Limits.INSTANCES) {
      throw new Fault(equation.span(), Limits.TOO_MANY_RULES);
    }
    equations.add(equation);
  }

  private Equation equation() {
    int start = in.offset();
    Call left = termBefore(ARROW);
    int arrow = in.offset();
    if (in.skip("->=")) {
      diagnostics.error(in.since(arrow), "a relative rule, written '->=', is not supported");
    } else {
      in.expect(ARROW);
    }
    Call right = in.call();
    List<Condition<Call>> conditions = new ArrayList<>();
    if (in.skip("|")) {
      do {
        Call tested = termBefore(ARROW, "==");
        if (!(in.skip("-><-") || in.skip(ARROW) || in.skip("=="))) {
          throw in.expected("'->' or '=='");
        }
        conditions.add(new Condition<>(tested, in.call(), true));
      } while (in.skip(","));
    }
    return new Equation(left, right, conditions, in.since(start));
  }

  /** A name may have an arrow in it, so {@code a->b} is cut only if no other arrow follows. */
  private Call termBefore(String... signs) {
    Call whole = in.call();
    Span head = whole.head().span();
    OptionalInt cut =
        Stream.of(signs).mapToInt(sign -> head.text().indexOf(sign, 1)).filter(at -> at > 0).min();
    if (cut.isEmpty() || Stream.of(signs).anyMatch(in::at)) {
      return whole;
    }
    Atom constant = in.take(new Span(file, head.start(), head.start() + cut.getAsInt()));
    return new Call(constant, List.of(), constant.span());
  }

  private Spec spec(String name) {
    diagnostics.forEach(
        equations, equation -> equation.sides().forEach(side -> side.forEach(this::infer)));
    SpecBuilder builder = new SpecBuilder(declarations, diagnostics);
    equations.forEach(equation -> builder.add(() -> equation, Optional.of(variables)));
    Spec spec = builder.build(name, new Span(file, 0, 0));
    Interpreter interpreter = new Interpreter(spec);
    diagnostics.forEach(spec.rules(), rule -> checkConditions(rule, interpreter));
    return spec;
  }

  /** A function that no {@code SIG} declares has the arity of its first use. */
  private void infer(Call call) {
    String name = call.head().name();
    boolean isFunction = !declarations.type(name).isEmpty();
    if (!variables.containsKey(name)) {
      if (!isFunction) {
        declarations.addFunction(call.head(), call.arguments().size());
      }
    } else if (isFunction || !call.isBare()) {
      throw new Fault(call.head().span(), name + " is a variable, and cannot be a function too");
    }
  }

  /** For such a target, reaching it and having it as normal form are the same question. */
  private static void checkConditions(Rule rule, Interpreter interpreter) {
    for (int i = 0; i < rule.conditions().size(); i++) {
      if (!interpreter.isClosedNormalForm(rule.conditions().get(i).right())) {
        throw new Fault(
            rule.scheme().conditions().get(i).right().span(),
            "in rule "
                + rule.tag().orElseThrow()
                + ", a condition is supported only if its right side is a ground normal form");
      }
    }
  }
}
