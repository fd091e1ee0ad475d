package org.ddrs.generator.internal.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Notation;

/**
 * The names of a spec in a format whose terms are all calls. Each member of a family is a function
 * of its own, and a variable has one sort throughout.
 */
final class Vocabulary {
  private final Map<Sort, String> sorts;
  private final Map<Symbol, String> symbols;
  private final Map<Term.Variable, String> variables;
  private final Set<Symbol> defined;

  Vocabulary(Spec spec, Names.Alphabet alphabet) {
    this(spec, alphabet, Set.of());
  }

  /** {@code onlyForFunctions} has the names that a function may have, but no sort or variable. */
  Vocabulary(Spec spec, Names.Alphabet alphabet, Set<String> onlyForFunctions) {
    Signature signature = spec.signature();
    Names terms = new Names(alphabet);
    this.sorts =
        new Names(alphabet.without(onlyForFunctions))
            .takeAll(
                Stream.concat(
                        signature.declaredSorts().stream(),
                        signature.sorts().stream().filter(Sort::isList))
                    .toList(),
                sort -> List.of(Encoding.name(sort)));
    this.symbols =
        terms.takeAll(
            signature.declaredOperators().stream()
                .flatMap(operator -> operator.members().stream())
                .toList(),
            Vocabulary::candidates);
    onlyForFunctions.forEach(terms::reserve);
    this.variables =
        terms.takeAll(
            spec.rules().stream()
                .flatMap(Rule::terms)
                .flatMap(term -> term.variables().stream())
                .distinct()
                .toList(),
            variable -> List.of(preferred(variable.name())));
    this.defined =
        spec.rules().stream().map(rule -> rule.left().symbol()).collect(Collectors.toSet());
  }

  /**
   * A symbol's preferred names: its notation if that is a call or a number, then {@code append3}.
   */
  private static List<String> candidates(Symbol symbol) {
    Operator operator = symbol.operator();
    Notation notation = operator.notation();
    String indices =
        symbol.indices().stream()
            .map(index -> index.toString().replace('-', 'M'))
            .collect(Collectors.joining("x"));
    String own = operator.name() + indices;
    if (notation.form() == Notation.Form.NUMERAL) {
      return List.of("" + (indices.isEmpty() ? notation.fixed() : symbol.indices().get(0)), own);
    }
    return operator.isPlainCall() && indices.isEmpty()
        ? List.of(notation.symbol(), own)
        : List.of(own);
  }

  private static String preferred(String variable) {
    return Notations.isWildcard(variable) ? "any" : Renaming.written(variable);
  }

  Collection<String> sorts() {
    return sorts.values();
  }

  Set<Symbol> symbols() {
    return symbols.keySet();
  }

  /** The names of the variables, by their sorts. */
  Map<Sort, List<String>> variables() {
    Map<Sort, List<String>> bySort = new LinkedHashMap<>();
    variables.forEach(
        (variable, name) ->
            bySort.computeIfAbsent(variable.sort(), sort -> new ArrayList<>()).add(name));
    return bySort;
  }

  /** As in {@code x y : Nat}, for each sort. */
  Stream<String> variableDeclarations(Function<Sort, String> sorts) {
    return variables().entrySet().stream()
        .map(each -> String.join(" ", each.getValue()) + " : " + sorts.apply(each.getKey()));
  }

  /** Whether no rule has it at the root. */
  boolean isConstructor(Symbol symbol) {
    return !defined.contains(symbol);
  }

  String of(Sort sort) {
    return requireNonNull(sorts.get(sort));
  }

  String of(Symbol symbol) {
    return requireNonNull(symbols.get(symbol));
  }

  String of(Term.Variable variable) {
    return requireNonNull(variables.get(variable));
  }

  /** What ARI and WST call the laws of a symbol: A, C, AC, or nothing. */
  static String theory(Symbol symbol) {
    Operator operator = symbol.operator();
    return (operator.is(Law.ASSOCIATIVE) ? "A" : "") + (operator.is(Law.COMMUTATIVE) ? "C" : "");
  }

  /** As in {@code f : A B -> C}. */
  String declaration(Symbol symbol, Function<Sort, String> sorts) {
    StringJoiner line = new StringJoiner(" ").add(of(symbol)).add(":");
    symbol.operandSorts().forEach(sort -> line.add(sorts.apply(sort)));
    return line.add("->").add(sorts.apply(symbol.operator().sort())).toString();
  }

  /** As in {@code f(a, b)}. */
  String call(Term term) {
    return call(term, Term.Literal::text);
  }

  String call(Term term, Function<Term.Literal, String> literals) {
    StringBuilder text = new StringBuilder();
    append(term, literals, text);
    return text.toString();
  }

  private void append(Term term, Function<Term.Literal, String> literals, StringBuilder text) {
    text.append(term.<String>match(this::of, literals, root -> of(root.symbol())));
    String before = "(";
    for (Term operand : term.operands()) {
      append(operand, literals, text.append(before));
      before = ", ";
    }
    text.append(term.operands().isEmpty() ? "" : ")");
  }
}
