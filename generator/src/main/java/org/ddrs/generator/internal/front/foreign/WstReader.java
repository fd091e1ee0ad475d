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
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.TermOrder;

/**
 * Makes a spec of a {@code .trs} file, in the format of the workshops on termination. A syntax
 * error ends the reading, since nothing marks the start of the next rule.
 */
public final class WstReader {
  /** As in the confluence competition, where every bar starts the conditions of a rule. */
  private static final Scanner.Lexicon BARS_APART = lexicon("[^\\s(),\"|]+");

  /** As in the termination competition, where only a bar on its own does. */
  private static final Scanner.Lexicon BARS_IN_NAMES =
      lexicon("(?!\\|(?![^\\s(),\"]))[^\\s(),\"]+");

  private static final Pattern JOINED_BAR = Pattern.compile("\\S\\||\\|\\S");

  /** As in {@code x|x==a}, which is a condition, or a faulty one, and never meant as a name. */
  private static final Pattern JOINED_CONDITION = Pattern.compile("\\w\\|\\w++(?:=|->)");

  /** Sections that change the meaning of the rules, here or in some tool's dialect. */
  private static final Set<String> UNSUPPORTED =
      Set.of(
          "EQUATIONS INNERMOST OUTERMOST CONTEXTSENSITIVE REPLACEMENT-MAP FUN PAIRS Q".split(" "));

  private static final String ARROW = "->";
  private static final String SECTION = "a section such as '(VAR x y)' or '(RULES f(x) -> x)'";

  private record Theory(Atom function, List<Law> laws) {}

  private final SourceFile file;
  private final Scanner in;
  private final Declarations declarations;
  private final Map<String, Sort> variables = new HashMap<>();
  private final List<Equation> equations = new ArrayList<>();
  private final List<Theory> theories = new ArrayList<>();
  private final List<UnknownSection> unknownSections = new ArrayList<>();
  private final Diagnostics diagnostics;
  private final FreeText freeText;
  private boolean hasRules;

  private WstReader(SourceFile file, Scanner.Lexicon lexicon, Diagnostics diagnostics) {
    this.file = file;
    this.in = new Scanner(file.whole(), lexicon);
    this.declarations = Declarations.unsorted(file.at(0));
    this.diagnostics = diagnostics;
    this.freeText = new FreeText(file.plain(), false);
  }

  /** Reports the faults that it can recover from, and throws a {@link Fault} for any other. */
  public static Spec read(String name, SourceFile file, Diagnostics diagnostics) {
    WstReader reader = new WstReader(file, lexiconOf(file), diagnostics);
    if (reader.in.atEnd()) {
      throw new Fault(file.at(0), "the file is empty; expected " + SECTION);
    }
    reader.sections();
    return reader.spec(name);
  }

  private static Scanner.Lexicon lexicon(String name) {
    return new Scanner.Lexicon(Pattern.compile(name), Pattern.compile("\\s+"), ",");
  }

  /** Bars belong to names only if more of the file can then be read. */
  private static Scanner.Lexicon lexiconOf(SourceFile file) {
    return JOINED_BAR.matcher(file.plain()).find()
            && !JOINED_CONDITION.matcher(file.plain()).find()
            && readable(file, BARS_APART) < readable(file, BARS_IN_NAMES)
        ? BARS_IN_NAMES
        : BARS_APART;
  }

  /** How far the file parses: the offset of the first syntax error, or the largest int. */
  private static int readable(SourceFile file, Scanner.Lexicon lexicon) {
    WstReader trial = new WstReader(file, lexicon, new Diagnostics());
    try {
      trial.sections();
      return Integer.MAX_VALUE;
    } catch (Fault fault) {
      return trial.in.offset();
    }
  }

  private void sections() {
    while (!in.atEnd() && !diagnostics.isFull()) {
      section();
    }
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
      case "RULES" -> {
        hasRules = true;
        items(bracket, this::rule);
      }
      case "COMMENT" -> skipPast(bracket);
      case "STRATEGY" -> setting(bracket, "the strategy", Set.of("FULL"));
      case "CONDITIONTYPE" -> setting(bracket, "the condition type", Set.of("ORIENTED", "JOIN"));
      case "STARTTERM" ->
          setting(bracket, "the set of start terms", Set.of("FULL", "UNRESTRICTED"));
      case "THEORY" -> items(bracket, this::theory);
      default -> other(bracket, keyword);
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

  private void refuse(Span bracket, Atom keyword) {
    diagnostics.error(
        keyword.span(), "the section " + Features.describe(keyword) + " is not supported");
    skipPast(bracket);
  }

  /** A section that is not known is free text, unless it names another kind of problem. */
  private void other(Span bracket, Atom keyword) {
    if (UNSUPPORTED.contains(keyword.name())
        || (keyword.name().equals("PROBLEM") && (in.at("COMMUTATION") || in.at("INFEASIBILITY")))) {
      refuse(bracket, keyword);
    } else {
      int end = skipPast(bracket);
      unknownSections.add(
          new UnknownSection(keyword, file.text().substring(keyword.span().end(), end - 1)));
    }
  }

  /** Moves past the bracket that closes this one, and gives the offset after it. */
  private int skipPast(Span bracket) {

    int end = freeText.endOf(bracket);
    in.moveTo(end);
    return end;
  }

  private void theory() {
    int start = in.offset();
    if (!in.skip("(")) {
      throw in.expected("a theory such as '(AC f g)'");
    }
    Span bracket = in.since(start);
    Atom name = in.name("the name of a theory");
    List<Law> laws = new ArrayList<>();
    if (diagnostics.passes(() -> laws.addAll(Theories.laws(name)))) {
      items(bracket, () -> theories.add(new Theory(in.name("a function"), laws)));
    } else {
      skipPast(bracket);
    }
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
    Limits.checkRules(equations.size() + 1, equation.span());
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
    List<Condition.Equality<Call>> conditions = new ArrayList<>();
    if (in.peekName().isEmpty() && in.skip("|")) {
      do {
        Call tested = termBefore(ARROW, "==");
        if (!(in.skip("-><-") || in.skip(ARROW) || in.skip("=="))) {
          throw in.expected("'->' or '=='");
        }
        conditions.add(new Condition.Equality<>(tested, in.call(), true));
      } while (in.skip(","));
    }
    return new Equation(left, right, conditions, in.since(start));
  }

  /**
   * Parses a left side. A name may contain "->", so {@code a->b} is split unless an arrow follows.
   */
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
    diagnostics.forEach(theories, this::declare);
    diagnostics.forEach(
        unknownSections,
        section -> section.check(hasRules, word -> declarations.type(word).size() == 1));
    SpecBuilder builder = new SpecBuilder(declarations, diagnostics);
    equations.forEach(equation -> builder.add(number -> equation, Optional.of(variables)));
    Spec spec = builder.build(name, file.at(0));
    Interpreter interpreter = new Interpreter(spec);
    TermOrder order = new TermOrder(spec.signature(), Fuel.unlimited());
    diagnostics.forEach(spec.rules(), rule -> checkConditions(rule, interpreter, order));
    return spec;
  }

  /** A theory declares a function that nothing else mentions. */
  private void declare(Theory theory) {
    Atom function = theory.function();
    if (variables.containsKey(function.name())) {
      throw new Fault(
          function.span(), function.name() + " is a variable, and cannot have a theory");
    }
    if (declarations.type(function.name()).isEmpty()) {
      declarations.addFunction(function, 2);
    }
    declarations.addLaws(function, theory.laws());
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

  /** WST asks whether a term reaches a target. For a ground normal form, that is our {@code ==}. */
  private static void checkConditions(Rule rule, Interpreter interpreter, TermOrder order) {
    for (int i = 0; i < rule.conditions().size(); i++) {
      if (!interpreter.isClosedNormalForm(
          Chains.canonical(right(rule.conditions().get(i)), order))) {
        throw RuleResolver.fault(
            Integer.parseInt(rule.tag().orElseThrow()),
            right(rule.scheme().conditions().get(i)).span(),
            "a condition is supported only if its right side is a ground normal form");
      }
    }
  }

  /** This format has no other condition than a comparison. */
  private static <T> T right(Condition<T> comparison) {
    return ((Condition.Equality<T>) comparison).right();
  }
}
