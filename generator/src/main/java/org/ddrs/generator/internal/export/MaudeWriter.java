package org.ddrs.generator.internal.export;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Writes a functional module of Maude. It imports nothing, so that a spec can keep names such as
 * {@code Bool} and {@code 0}, unless it needs Maude's strings and integers for its Java values.
 */
public final class MaudeWriter {
  private final Encoding encoding;
  private final Spec spec;
  private final boolean hasLiterals;
  private final MaudeNames maude;
  private final Vocabulary names;
  private final Page page = new Page();

  private MaudeWriter(Spec source) {
    this.encoding = new Encoding(source);
    this.spec = encoding.spec();
    this.hasLiterals = spec.signature().hasLiterals();
    this.maude = new MaudeNames(spec);
    this.names = maude.vocabulary();
  }

  /**
   * Writes the module, and a {@code reduce} command for each query. Throws a {@link Fault} if Maude
   * cannot say what the spec does.
   */
  public static String write(Spec spec, List<Term> queries) {
    Construct.refuse(
        spec,
        "Maude",
        Construct.STRING_OR_INTEGER,
        Construct.BINDING,
        Construct.LAW,
        Construct.LIST,
        Construct.SEGMENT);
    MaudeWriter writer = new MaudeWriter(spec);
    writer.module();
    queries.forEach(
        query -> writer.page.line("reduce " + writer.term(writer.encoding.term(query)) + " ."));
    return writer.page.toString();
  }

  /** What the module calls each symbol. */
  public static Function<Symbol, String> names(Spec spec) {
    return new MaudeWriter(spec).names::of;
  }

  private void module() {
    page.line("--- " + Page.origin(spec)).line("set include BOOL off .");
    page.line("fmod " + maude.module() + " is");
    if (hasLiterals) {
      imports();
    } else if (spec.rules().stream()
        .flatMap(rule -> rule.conditions().stream())
        .flatMap(each -> Construct.comparison(each).stream())
        .anyMatch(test -> !test.equal())) {
      inequality();
    }
    page.line("  sorts " + String.join(" ", names.sorts()) + " .");
    for (Symbol symbol : names.symbols()) {
      page.line("  op " + names.declaration(symbol, this::sort) + attributes(symbol) + " .");
    }
    names.variableDeclarations(this::sort).forEach(line -> page.line("  vars " + line + " ."));
    BitSet defaults = new Priorities(encoding.source(), "Maude").defaults();
    for (int number = 0; number < spec.rules().size(); number++) {
      equation(spec.rules().get(number), defaults.get(number));
    }
    page.line("endfm").line("set include BOOL on .");
  }

  private String attributes(Symbol symbol) {
    StringJoiner attributes = new StringJoiner(" ", " [", "]").setEmptyValue("");
    if (names.isConstructor(symbol)) {
      attributes.add("ctor");
    }
    if (symbol.operator().is(Law.ASSOCIATIVE)) {
      attributes.add("assoc");
    }
    if (symbol.operator().is(Law.COMMUTATIVE)) {
      attributes.add("comm");
    }
    encoding.identity(symbol).ifPresent(empty -> attributes.add("id: " + names.of(empty)));
    return attributes.toString();
  }

  private void imports() {
    List<String> renamings = maude.renamings();
    if (renamings.isEmpty()) {
      page.line("  protecting STRING .").line("  protecting INT .");
    } else {
      page.line("  protecting (STRING + INT) * (" + String.join(", ", renamings) + ") .");
    }
  }

  /**
   * Declares Maude's built-in {@code =/=}, with truth values that clash with none of the spec's.
   */
  private void inequality() {
    page.line("  sort " + MaudeNames.TRUTH + " .")
        .line(
            "  ops %s %s : -> %s [ctor] ."
                .formatted(MaudeNames.YES, MaudeNames.NO, MaudeNames.TRUTH))
        .line("  op _=/=_ : Universal Universal -> " + MaudeNames.TRUTH + " [poly (1 2) special (")
        .line("    id-hook EqualitySymbol")
        .line(
            "    term-hook equalTerm (%s) term-hook notEqualTerm (%s))] ."
                .formatted(MaudeNames.NO, MaudeNames.YES));
  }

  private void equation(Rule rule, boolean isDefault) {
    StringJoiner conditions = new StringJoiner(" /\\ ", " if ", "").setEmptyValue("");
    rule.conditions().forEach(condition -> conditions.add(condition(condition.map(this::term))));
    String keyword = rule.conditions().isEmpty() ? "  eq " : "  ceq ";
    String sides = term(rule.left()) + " = " + term(rule.right());
    String attribute = isDefault ? " [owise]" : "";
    page.line(keyword + sides + conditions + attribute + " ." + Page.tag(rule, "---"));
  }

  private String condition(Condition<String> condition) {
    if (condition instanceof Condition.Match<String> match) {
      return match.pattern() + " := " + match.subject();
    }
    Condition.Equality<String> test = Construct.comparison(condition).orElseThrow();
    return test.equal()
        ? test.left() + " = " + test.right()
        : "(%s =/= %s) = %s"
            .formatted(test.left(), test.right(), hasLiterals ? "true" : MaudeNames.YES);
  }

  private String sort(Sort sort) {
    return sort.is(LiteralType.STRING) ? "String" : sort.isBuiltIn() ? "Int" : names.of(sort);
  }

  private String term(Term term) {
    return names.call(term, literal -> literal(literal.value()));
  }

  /** A string of Maude is bytes, so this writes those of UTF-8. */
  private static String literal(Object value) {
    if (!(value instanceof String text)) {
      return value.toString();
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      boolean isPlain = b >= ' ' && b <= '~' && b != '"' && b != '\\';
      quoted.append(isPlain ? Character.toString(b) : "\\%03o".formatted(Byte.toUnsignedInt(b)));
    }
    return quoted.append('"').toString();
  }
}
