package org.ddrs.generator.internal.export;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Writes the ARI format: ETRS for a spec with laws, else TRS or, for several sorts, MSTRS. */
public final class AriWriter {
  /**
   * What termCOMP allows between bars: a quoted symbol of SMT-LIB with no space, bracket or ';'.
   */
  private static final Names.Alphabet NAMES =
      new Names.Alphabet(
          Pattern.compile("[^|\\\\();\\p{Z}\\p{Cc}\\p{Cf}]+").asMatchPredicate(),
          "_",
          Set.of("->"));

  /** The reserved words of termCOMP, of the confluence competition, and of SMT-LIB's terms. */
  private static final Set<String> KEYWORDS =
      Set.of(
          """
          format fun rule prule sort theory define-fun meta-info TRS MSTRS CTRS CSTRS CSCTRS LCTRS
          LCSTRS ! _ as exists forall let match par"""
              .split("\\s"));

  /** What needs no bars: a simple symbol of SMT-LIB, unless it is a keyword. */
  private static final Pattern SIMPLE = Pattern.compile("(?!\\d)[\\w~!@$%^&*+=<>.?/-]+");

  private final Vocabulary names;

  private AriWriter(Spec spec) {
    this.names = new Vocabulary(spec, NAMES);
  }

  /**
   * Throws a {@link Fault} if the spec has a condition or a {@link Construct}, or its order
   * matters.
   */
  public static String write(Spec source) {
    Construct.refuse(source, "ARI", Construct.LAW, Construct.LIST);
    Encoding encoding = new Encoding(source);
    new Priorities(encoding.source(), "ARI").refuseAll();
    Spec spec = encoding.spec();
    boolean hasLaws = spec.signature().hasLaws();
    AriWriter writer = new AriWriter(spec);
    boolean isSorted = !hasLaws && spec.signature().sorts().size() > 1;
    String format = hasLaws ? "ETRS" : isSorted ? "MSTRS" : "TRS";
    Page page = new Page().line("; " + Page.origin(spec)).line("(format " + format + ")");
    if (isSorted) {
      writer.names.sorts().forEach(sort -> page.line("(sort " + quote(sort) + ")"));
    }
    for (Symbol symbol : writer.names.symbols()) {
      String type = isSorted ? writer.type(symbol) : "" + symbol.operandSorts().size();
      String theory = symbol.operator().hasLaws() ? " :theory " + Vocabulary.theory(symbol) : "";
      page.line("(fun " + quote(writer.names.of(symbol)) + " " + type + theory + ")");
    }
    for (Rule rule : spec.rules()) {
      if (!rule.conditions().isEmpty()) {
        throw new Fault(
            rule.scheme().span(),
            hasLaws
                ? "cannot export to ARI, whose format ETRS has no conditions"
                : "cannot export to ARI, whose formats TRS and MSTRS have no conditions");
      }
      StringBuilder line = new StringBuilder("(rule");
      rule.terms().forEach(side -> writer.append(side, line.append(' ')));
      page.line(line + ")" + Page.tag(rule, ";"));
    }
    return page.toString();
  }

  private String type(Symbol symbol) {
    String sorts =
        Stream.concat(symbol.operandSorts().stream(), Stream.of(symbol.sort()))
            .map(sort -> quote(names.of(sort)))
            .collect(Collectors.joining(" "));
    return symbol.operandSorts().isEmpty() ? sorts : "(-> " + sorts + ")";
  }

  private void append(Term term, StringBuilder text) {
    String root = quote(term.match(names::of, Term.Literal::text, call -> names.of(call.symbol())));
    if (term.operands().isEmpty()) {
      text.append(root);
    } else {
      text.append('(').append(root);
      for (Term operand : term.operands()) {
        append(operand, text.append(' '));
      }
      text.append(')');
    }
  }

  private static String quote(String name) {
    return SIMPLE.matcher(name).matches() && !KEYWORDS.contains(name) ? name : "|" + name + "|";
  }
}
