package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.Variables;
import org.ddrs.generator.internal.proof.certificate.Interpretation;
import org.ddrs.generator.internal.proof.certificate.Labelling;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.PathOrder;
import org.ddrs.generator.internal.proof.trs.Premises;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/** Writes what a step of a termination proof chooses for each symbol. */
record OrderText(Variables names) {
  /** Any term of a proof, with a letter for each of its numbered variables. */
  String print(Term term) {
    return Phrases.term(
        term.replace(each -> new Term.Variable(names.letter(each.number()), each.sort())));
  }

  List<String> projection(String opening, Map<String, Integer> projection, List<TrsRule> pairs) {
    return table(
        opening + "the subterm criterion, on these arguments:",
        TrsRule.symbols(pairs).stream().filter(FunctionSymbol::isMarked).toList(),
        symbol -> names.letter(requireNonNull(projection.get(symbol.id()))));
  }

  /** What else is known where a pair is used, after two spaces; or nothing. */
  String premises(TrsRule pair) {
    StringJoiner text = new StringJoiner(", ", "  ", "").setEmptyValue("");
    for (Premises.Fact fact : pair.premises().facts()) {
      text.add((fact.holds() ? "if " : "unless ") + print(fact.test()));
    }
    for (Term.Rooted call : pair.premises().exclusions()) {
      if (!Unifier.clash(call, Premises.like(call, pair.left()))) {
        List<Term.Variable> all = call.variables();
        Term shown =
            call.replace(
                each ->
                    Collections.frequency(all, each) > 1
                        ? each
                        : new Term.Variable("_", each.sort()));
        text.add("not for " + Phrases.term(shown));
      }
    }
    return text.toString();
  }

  List<String> measures(String opening, Map<String, List<Integer>> measures, List<TrsRule> pairs) {
    return table(
        opening + "a measure on the integers:",
        TrsRule.symbols(pairs).stream().filter(FunctionSymbol::isMarked).toList(),
        symbol -> sum(requireNonNull(measures.get(symbol.id()))));
  }

  /** What is added comes first, as in {@code y - x}. */
  String sum(List<Integer> coefficients) {
    StringBuilder text = new StringBuilder();
    for (int sign : List.of(1, -1)) {
      for (int i = 0; i < coefficients.size(); i++) {
        long size = (long) sign * coefficients.get(i);
        if (size > 0) {
          text.append(text.isEmpty() ? (sign > 0 ? "" : "-") : (sign > 0 ? " + " : " - "));
          text.append(size == 1 ? "" : size + "*").append(names.letter(i));
        }
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  List<String> labelling(Labelling labelling, Collection<FunctionSymbol> symbols) {
    return table(
        "Semantic labelling, with values in 0 and 1 that no rule increases:",
        symbols,
        symbol -> {
          Labelling.Value value = requireNonNull(labelling.model().get(symbol.id()));
          Integer label = labelling.labels().get(symbol.id());
          return (value.isOne() ? "1" : maximum(letters(value.arguments()), "0"))
              + (label == null ? "" : ", labelled with the value of " + names.letter(label));
        });
  }

  List<String> order(String opening, Order order, Collection<FunctionSymbol> symbols) {
    List<String> lines = new ArrayList<>();
    order.forEachPart(
        values -> lines.addAll(interpretation(opening, values, symbols)),
        path ->
            lines.addAll(
                pathOrder(lines.isEmpty() ? opening : "Where that gives a tie, ", path, symbols)),
        polynomials ->
            lines.addAll(
                table(
                    opening + "polynomials:",
                    symbols,
                    symbol -> polynomial(polynomials.function(symbol), symbol.arity()))));
    return lines;
  }

  private String polynomial(List<Integer> function, int arity) {
    StringJoiner sum = new StringJoiner(" + ");
    for (int i : arity == 2 ? List.of(3, 1, 2) : IntStream.rangeClosed(1, arity).boxed().toList()) {
      String monomial = i > arity ? names.letter(0) + "*" + names.letter(1) : names.letter(i - 1);
      if (function.get(i) != 0) {
        sum.add((function.get(i) == 1 ? "" : function.get(i) + "*") + monomial);
      }
    }
    return sum.length() == 0 ? function.get(0).toString() : offset(sum.toString(), function.get(0));
  }

  private List<String> pathOrder(
      String opening, PathOrder path, Collection<FunctionSymbol> symbols) {
    return table(
        opening + "a lexicographic path order:",
        symbols.stream().filter(symbol -> path.statuses().containsKey(symbol.id())).toList(),
        symbol -> status(requireNonNull(path.statuses().get(symbol.id()))));
  }

  private List<String> interpretation(
      String opening, Interpretation values, Collection<FunctionSymbol> symbols) {
    String kind =
        values.dimension() == 1
            ? (values.isArctic() ? "a max-plus interpretation:" : "linear polynomials:")
            : (values.isArctic() ? "arctic" : "natural") + " matrices, written by components:";
    return table(
        opening + kind,
        symbols.stream().filter(symbol -> values.functions().containsKey(symbol.id())).toList(),
        symbol -> {
          List<String> rows = values.rows(symbol).stream().map(row -> row(values, row)).toList();
          return rows.size() == 1 ? rows.get(0) : "(" + String.join(", ", rows) + ")";
        });
  }

  private String status(PathOrder.Status status) {
    List<String> arguments = letters(status.arguments());
    return status.collapses()
        ? arguments.get(0)
        : "rank "
            + status.rank()
            + (arguments.isEmpty() ? "" : ", then " + String.join(", ", arguments));
  }

  private String row(Interpretation values, List<Integer> row) {
    int zero = values.isArctic() ? Interpretation.MINUS_INFINITY : 0;
    List<String> terms = new ArrayList<>();
    for (int i = 0; i < row.size() - 1; i++) {
      int entry = row.get(i + 1);
      String variable =
          names.letter(i / values.dimension())
              + (values.dimension() == 1 ? "" : "." + (i % values.dimension() + 1));
      if (entry != zero) {
        terms.add(
            values.isArctic()
                ? offset(variable, entry)
                : (entry == 1 ? "" : entry + "*") + variable);
      }
    }
    int constant = row.get(0);
    if (values.isArctic()) {
      if (constant != zero) {
        terms.add(Integer.toString(constant));
      }
      return maximum(terms, "-inf");
    }
    String sum =
        terms.isEmpty() ? Integer.toString(constant) : offset(String.join(" + ", terms), constant);
    return constant < 0 ? "max(" + sum + ", 0)" : sum;
  }

  static String offset(String term, int constant) {
    return constant == 0 ? term : term + (constant > 0 ? " + " : " - ") + Math.abs(constant);
  }

  private static String maximum(List<String> terms, String ofNone) {
    return terms.size() > 1
        ? "max(" + String.join(", ", terms) + ")"
        : terms.isEmpty() ? ofNone : terms.get(0);
  }

  private List<String> letters(List<Integer> numbers) {
    return numbers.stream().map(names::letter).toList();
  }

  private List<String> table(
      String heading, Collection<FunctionSymbol> symbols, Function<FunctionSymbol, String> choice) {
    return Table.under(
        heading,
        symbols.stream()
            .map(symbol -> List.of(print(ProofSymbols.ofVariables(symbol)), choice.apply(symbol)))
            .toList());
  }
}
