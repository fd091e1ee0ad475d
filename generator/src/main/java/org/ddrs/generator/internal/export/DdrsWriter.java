package org.ddrs.generator.internal.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Precedence;

/** Writes a spec that extends nothing and has no params, with its schemes folded. */
public final class DdrsWriter {
  private static final Names.Alphabet NAMES =
      new Names.Alphabet(
          name ->
              !name.isEmpty()
                  && name.codePoints().count() <= Limits.NAME_LENGTH
                  && Characters.endOfName(name, 0) == name.length(),
          "_",
          Set.of());

  /** A rule that starts like this would parse as a declaration, or continue the previous line. */
  private static final Pattern MISLEADING =
      Pattern.compile("(?:spec|param|sort|var|op) |(?:written|means|and)\\b|[|=]");

  /** The variables in one {@code var} line, which keeps it well below the limit on tokens. */
  private static final int NAMES_A_LINE = 16;

  private final Spec spec;
  private final boolean hasOwnNotation;
  private final Map<Sort, String> sorts;
  private final Map<Term.Variable, String> variables;
  private final ArithmeticPrinter indices;
  private final Page page = new Page();

  private DdrsWriter(Spec spec, boolean hasOwnNotation) {
    this.spec = spec;
    this.hasOwnNotation = hasOwnNotation;
    this.sorts = new Names(NAMES).takeAll(spec.signature().sorts(), sort -> List.of(sort.name()));
    Names names = localNames();
    List<List<Rule>> schemes = spec.rulesByScheme();
    Set<String> loops = new LinkedHashSet<>();
    Set<Term.Variable> used = new LinkedHashSet<>();
    for (List<Rule> instances : schemes) {
      loops.addAll(instances.get(0).scheme().indexVariables());
      used.addAll(variables(instances).values());
    }
    Map<String, String> indexVariables = names.takeAll(loops, List::of);
    this.variables = names.takeAll(used, variable -> List.of(variable.name()));
    this.indices =
        new ArithmeticPrinter(
            new PlainText(), Optional.empty(), name -> requireNonNull(indexVariables.get(name)));
  }

  /**
   * Writes a spec in the spec language.
   *
   * @param hasOwnNotation false for a spec from another format, whose calls may have any text for a
   *     name; they are then written with the names of their operators
   */
  public static String write(Spec spec, boolean hasOwnNotation) {
    DdrsWriter writer = new DdrsWriter(spec, hasOwnNotation);
    writer.declarations();
    writer.grammar();
    writer.rules();
    return writer.page.toString();
  }

  /** Names for variables and nonterminals. An ancestor's may clash with a later operator's. */
  private Names localNames() {
    Names names = new Names(NAMES);
    SchemePrinter.CLAUSES.forEach(names::reserve);
    for (Operator operator : spec.signature().declaredOperators()) {
      names.reserve(operator.name());
      names.reserve(notation(operator).symbol());
    }
    return names;
  }

  private Notation notation(Operator operator) {
    return hasOwnNotation || operator.notation().form() != Notation.Form.CALL
        ? operator.notation()
        : operator.callByName();
  }

  /** A scheme's variables, by name. One that occurs only under {@code ^0} may get any sort. */
  private static Map<String, Term.Variable> variables(List<Rule> instances) {
    Map<String, Term.Variable> variables = new LinkedHashMap<>();
    instances.forEach(
        rule -> rule.variables().forEach(each -> variables.putIfAbsent(each.name(), each)));
    Rule first = instances.get(0);
    for (String name : first.scheme().variables().toList()) {
      variables.putIfAbsent(name, new Term.Variable(name, first.left().sort()));
    }
    return variables;
  }

  private void comment(String text, String margin) {
    text.lines().forEach(line -> page.line((margin + "# " + line).stripTrailing()));
  }

  private void declarations() {
    comment(spec.comment(), "");
    page.line("spec " + new Names(NAMES).take(spec.name())).line("");
    for (Sort sort : spec.signature().declaredSorts()) {
      comment(sort.comment(), "");
      page.line("sort " + sorts.get(sort));
    }
    sorts.forEach(
        (sort, sortName) -> {
          List<String> own =
              variables.keySet().stream()
                  .filter(each -> each.sort().equals(sort))
                  .map(variables::get)
                  .toList();
          for (int start = 0; start < own.size(); start += NAMES_A_LINE) {
            List<String> some = own.subList(start, Math.min(own.size(), start + NAMES_A_LINE));
            page.line("var " + String.join(", ", some) + ": " + sortName);
          }
        });
    page.line("");
    List<Operator> operators = spec.signature().declaredOperators();
    List<String> lines = Table.align(operators.stream().map(this::declaration).toList());
    for (int i = 0; i < lines.size(); i++) {
      comment(operators.get(i).comment(), "");
      page.line(lines.get(i));
    }
  }

  private List<String> declaration(Operator operator) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Parameter parameter : operator.parameters()) {
      parameters.add(
          parameter.name()
              + ": "
              + parameter.<Object>match(
                  operand -> requireNonNull(sorts.get(operand.sort())), Parameter.Index::range));
    }
    Notation notation = notation(operator);
    Precedence precedence = notation.precedence();
    ArithmeticPrinter meanings =
        new ArithmeticPrinter(new PlainText(), Optional.empty(), name -> name);
    return List.of(
        "op " + operator.name() + parameters + ": " + sorts.get(operator.sort()),
        notation.equals(operator.callByName()) ? "" : "written " + operator.form(),
        precedence.equals(Operator.usualPrecedence(notation.form(), notation.symbol()))
            ? ""
            : precedence.associativity().name().toLowerCase(Locale.ROOT) + " " + precedence.level(),
        operator.meaning().map(meaning -> "means " + meanings.formula(meaning)).orElse(""));
  }

  private void grammar() {
    List<Production> declared = spec.normalForms();
    Map<Term.Variable, String> names =
        localNames()
            .takeAll(
                declared.stream().map(Production::nonterminal).distinct().toList(),
                each -> List.of(each.name()));
    UnaryOperator<Term.Variable> rename =
        each -> new Term.Variable(names.getOrDefault(each, each.name()), each.sort());
    List<Production> renamed = new ArrayList<>();
    for (Production each : declared) {
      renamed.add(
          new Production(
              rename.apply(each.nonterminal()), each.body().replace(rename), each.span()));
    }
    if (!renamed.isEmpty()) {
      page.line("").line("normal forms");
      Table.indent(GrammarPrinter.print(renamed, spec.signature())).forEach(page::line);
    }
  }

  private void rules() {
    List<List<Rule>> schemes = spec.rulesByScheme();
    List<String> lines = Table.indent(Table.align(schemes.stream().map(this::scheme).toList()));
    page.line("").line("rules");
    for (int i = 0; i < lines.size(); i++) {
      Scheme scheme = schemes.get(i).get(0).scheme();
      if (i > 0 && Page.areApart(schemes.get(i - 1).get(0).scheme(), scheme)) {
        page.line("");
      }
      comment(scheme.comment(), "  ");
      page.line(lines.get(i));
    }
  }

  private List<String> scheme(List<Rule> instances) {
    Scheme scheme = instances.get(0).scheme();
    Map<String, Term.Variable> own = variables(instances);
    SchemePrinter printer =
        new SchemePrinter(
            spec.signature(),
            indices,
            name -> requireNonNull(variables.get(own.get(name))),
            this::notation);
    String left = printer.side(scheme.left());
    return List.of(
        scheme.tag().map(tag -> "[" + tag(tag, scheme) + "]").orElse(""),
        scheme.tag().isEmpty() && MISLEADING.matcher(left).lookingAt() ? "(" + left + ")" : left,
        "= " + printer.side(scheme.right()),
        (printer.conditions(scheme.conditions()) + "  " + indices.loops(scheme.loops())).strip());
  }

  /** Renames the index variables in a tag such as {@code d9.i}. */
  private String tag(String tag, Scheme scheme) {
    List<String> parts = new ArrayList<>(List.of(tag.split("\\.", -1)));
    parts
        .subList(1, parts.size())
        .replaceAll(
            part -> scheme.indexVariables().contains(part) ? indices.names().apply(part) : part);
    return String.join(".", parts);
  }
}
