package org.ddrs.benchmarks.peers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Spells types and terms for {@link PlainJava}. A closed term of constructors is a static final
 * field, as OCaml and GHC make it static data.
 */
final class JavaTerms {
  /** So many fields fit in the initialiser of one class. */
  private static final int FIELDS = 1000;

  private final Rules rules;
  private final Map<Term, String> fields = new HashMap<>();
  private final List<String> declarations = new ArrayList<>();

  JavaTerms(Rules rules) {
    this.rules = rules;
  }

  String type(Sort sort) {
    return "T" + rules.number(sort);
  }

  /** As in {@code T0 a0, T3 a1}. */
  String parameters(Symbol symbol) {
    StringJoiner parameters = new StringJoiner(", ");
    for (int i = 0; i < symbol.arity(); i++) {
      parameters.add(type(symbol.operandSorts().get(i)) + " a" + i);
    }
    return parameters.toString();
  }

  String call(Symbol symbol, List<String> arguments) {
    return rules.hasRules(symbol)
        ? "f" + rules.number(symbol) + "(" + String.join(", ", arguments) + ")"
        : construct(symbol, arguments);
  }

  String construct(Symbol symbol, List<String> arguments) {
    return arguments.isEmpty()
        ? "E" + rules.number(symbol.sort()) + ".C" + rules.number(symbol)
        : "new C" + rules.number(symbol) + "(" + String.join(", ", arguments) + ")";
  }

  /** Whether {@code ==} is enough to compare this term with any other. */
  boolean isSingleton(Term term) {
    return (term.arity() == 0 && isData(term))
        || rules.symbols(term.sort()).stream()
            .noneMatch(symbol -> rules.isData(symbol) && symbol.arity() > 0);
  }

  /** Whether it is closed, and no rule can apply in it. */
  boolean isData(Term term) {
    return term.isGround()
        && !rules.hasRules(((Term.Application) term).symbol())
        && term.operands().stream().allMatch(this::isData);
  }

  /** The constant or field with a term that {@link #isData}. */
  String data(Term term) {
    Symbol symbol = ((Term.Application) term).symbol();
    if (term.arity() == 0) {
      return construct(symbol, List.of());
    }
    String field = fields.get(term);
    if (field == null) {
      String value = construct(symbol, term.operands().stream().map(this::data).toList());
      int number = declarations.size();
      declarations.add("  static final %s D%d = %s;\n".formatted(type(term.sort()), number, value));
      field = "Data" + number / FIELDS + ".D" + number;
      fields.put(term, field);
    }
    return field;
  }

  /** The classes with all fields that have been asked for. */
  String data() {
    StringBuilder text = new StringBuilder();
    for (int start = 0; start < declarations.size(); start += FIELDS) {
      List<String> own = declarations.subList(start, Math.min(declarations.size(), start + FIELDS));
      text.append("final class Data" + start / FIELDS + " {\n" + String.join("", own) + "}\n");
    }
    return text.toString();
  }
}
