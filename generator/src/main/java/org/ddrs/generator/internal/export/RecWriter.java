package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/** Writes the REC format, in the dialect of 2017. */
public final class RecWriter {
  private static final Names.Alphabet NAMES =
      new Names.Alphabet(
          Pattern.compile("[A-Za-z][\\w'\"]*").asMatchPredicate(),
          "_",
          Set.of("SORTS", "CONS", "OPNS", "VARS", "RULES", "EVAL", "META", "if"));

  private RecWriter() {}

  /**
   * Puts the queries under EVAL. Throws a {@link Fault} if the spec has a {@link Construct}, or its
   * order matters.
   */
  public static String write(Spec source, List<Term> queries) {
    Construct.refuse(source, "REC", Construct.LIST);
    new Priorities(source, "REC").refuseAll();
    Encoding encoding = new Encoding(source);
    Spec spec = encoding.spec();
    Vocabulary names = new Vocabulary(spec, NAMES);
    Page page =
        new Page()
            .line("REC-SPEC " + new Names(NAMES).take(spec.name().replace('"', '_')))
            .line("% " + Page.origin(spec))
            .line("SORTS")
            .line("  " + String.join(" ", names.sorts()));
    for (boolean isConstructor : List.of(true, false)) {
      page.line(isConstructor ? "CONS" : "OPNS");
      names.symbols().stream()
          .filter(symbol -> names.isConstructor(symbol) == isConstructor)
          .forEach(symbol -> page.line("  " + names.declaration(symbol, names::of)));
    }
    page.line("VARS");
    names.variableDeclarations(names::of).forEach(line -> page.line("  " + line));
    page.line("RULES");
    for (Rule rule : spec.rules()) {
      StringJoiner conditions = new StringJoiner(" and-if ", " if ", "").setEmptyValue("");
      for (Condition<Term> condition : rule.conditions()) {
        Condition.Equality<String> test =
            Construct.comparison(condition).orElseThrow().map(names::call);
        conditions.add(test.left() + (test.equal() ? " -><- " : " ->/<- ") + test.right());
      }
      String sides = names.call(rule.left()) + " -> " + names.call(rule.right());
      page.line("  " + sides + conditions + Page.tag(rule, "%"));
    }
    page.line("EVAL");
    queries.forEach(query -> page.line("  " + names.call(encoding.term(query))));
    return page.line("END-SPEC").toString();
  }
}
