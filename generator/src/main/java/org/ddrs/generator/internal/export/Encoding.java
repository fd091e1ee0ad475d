package org.ddrs.generator.internal.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Syntax;

/**
 * Spells out what other formats do not have built in. Idempotence becomes a rule. A list is made of
 * {@code nil} and {@code cons}, and {@code append} gets two rules. If a pattern searches the lists
 * of a sort, they are instead made of {@code nil}, {@code item} and an associative {@code append}
 * whose identity is {@code nil}.
 */
final class Encoding {
  private final Spec source;
  private final Set<Sort> searched;

  /** What stands for each {@link ListOperator} that is needed. */
  private final Map<Operator, Symbol> symbols = new HashMap<>();

  private final Spec encoded;

  Encoding(Spec spec) {
    Signature signature = spec.signature();
    List<Rule> repeats =
        signature.declaredOperators().stream()
            .filter(operator -> operator.is(Law.IDEMPOTENT))
            .map(Encoding::idempotence)
            .toList();
    this.source =
        with(spec, signature, Stream.concat(repeats.stream(), spec.rules().stream()).toList());
    this.searched = joined(spec, spec.rules().stream().flatMap(Rule::patterns));
    this.encoded = signature.hasLists() ? withoutLists() : source;
  }

  /** The spec with its lists, and with the rules of idempotence before its own. */
  Spec source() {
    return source;
  }

  /** The spec to write. Its rules start with those of {@link #source}, in their order. */
  Spec spec() {
    return encoded;
  }

  /** The empty list, if this is an associative {@code append}. */
  Optional<Symbol> identity(Symbol symbol) {
    Sort sort = symbol.sort();
    return searched.contains(sort) && symbol.equals(symbol(ListOperator.CONCATENATE, sort))
        ? Optional.of(symbol(ListOperator.EMPTY, sort))
        : Optional.empty();
  }

  /** As in {@code ListOfExpr} for {@code List<Expr>}. Other sorts keep their names. */
  static String name(Sort sort) {
    return sort.element().map(element -> "ListOf" + capital(element)).orElse(sort.name());
  }

  private static String capital(Sort sort) {
    String name = name(sort);
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** A term of the source, as one of {@link #spec}. */
  Term term(Term term) {
    if (symbols.isEmpty() || !(term instanceof Term.Application root)) {
      return term;
    }
    List<Term> operands = root.map(this::term).operands();
    if (ListOperator.PREPEND.heads(root) && searched.contains(root.sort())) {
      Term item = symbol(ListOperator.PREPEND, root.sort()).apply(operands.subList(0, 1));
      return ListOperator.EMPTY.heads(root.operand(1))
          ? item
          : symbol(ListOperator.CONCATENATE, root.sort()).apply(List.of(item, operands.get(1)));
    }
    return symbols.getOrDefault(root.symbol().operator(), root.symbol()).apply(operands);
  }

  private Symbol symbol(ListOperator operator, Sort list) {
    return requireNonNull(symbols.get(operator.on(list)));
  }

  /** The sorts of the lists in these terms that have a segment before their end. */
  private static Set<Sort> joined(Spec spec, Stream<Term> terms) {
    return spec.signature().hasLists()
        ? terms
            .flatMap(term -> term.subterms().stream())
            .filter(ListOperator.CONCATENATE::heads)
            .map(Term::sort)
            .collect(Collectors.toSet())
        : Set.of();
  }

  private Spec withoutLists() {
    Signature signature = source.signature();
    Set<Sort> joined = joined(source, source.rules().stream().flatMap(Rule::terms));
    List<Sort> lists = signature.sorts().stream().filter(Sort::isList).toList();
    Names names = new Names(new Names.Alphabet(name -> true, "_", Set.of()));
    signature.declaredOperators().forEach(operator -> names.reserve(operator.name()));
    signature.declaredOperators().forEach(operator -> names.reserve(operator.notation().symbol()));
    List<Operator> operators = new ArrayList<>();
    for (Operator operator : signature.declaredOperators()) {
      Optional<ListOperator> kind = ListOperator.of(operator);
      if (kind.isEmpty()) {
        operators.add(operator);
      } else if (kind.get() != ListOperator.CONCATENATE || joined.contains(operator.sort())) {
        String suffix = lists.size() > 1 ? capital(operator.sort().element().orElseThrow()) : "";
        Operator plain = plain(kind.get(), operator, names, suffix);
        operators.add(plain);
        symbols.put(operator, new Symbol(plain, List.of()));
      }
    }
    Stream<Rule> concatenations =
        lists.stream()
            .filter(list -> joined.contains(list) && !searched.contains(list))
            .flatMap(this::concatenation);
    return with(
        source,
        new Signature(signature.sorts(), operators),
        Stream.concat(source.rules().stream().map(this::encode), concatenations).toList());
  }

  private Operator plain(ListOperator kind, Operator own, Names names, String suffix) {
    boolean isSearched = searched.contains(own.sort());
    String stem =
        switch (kind) {
          case EMPTY -> "nil";
          case PREPEND -> isSearched ? "item" : "cons";
          case CONCATENATE -> "append";
        };
    String name = names.take(stem + suffix);
    List<Parameter> parameters =
        isSearched && kind == ListOperator.PREPEND
            ? own.parameters().subList(0, 1)
            : own.parameters();
    return new Operator(
            name,
            parameters,
            own.sort(),
            Syntax.call(name, parameters.size()),
            Optional.empty(),
            "",
            own.span())
        .obeying(
            isSearched && kind == ListOperator.CONCATENATE ? List.of(Law.ASSOCIATIVE) : List.of());
  }

  private Rule encode(Rule rule) {
    return new Rule(
        rule.scheme(),
        rule.indices(),
        rule.branch(),
        (Term.Application) term(rule.left()),
        term(rule.right()),
        Condition.map(rule.conditions(), this::term));
  }

  private Stream<Rule> concatenation(Sort list) {
    Symbol cons = symbol(ListOperator.PREPEND, list);
    Symbol append = symbol(ListOperator.CONCATENATE, list);
    Term nil = symbol(ListOperator.EMPTY, list).apply(List.of());
    Term head = new Term.Variable("head", list.element().orElseThrow());
    Term tail = new Term.Variable("tail", list);
    Term back = new Term.Variable("back", list);
    return Stream.of(
        rule(Optional.empty(), append.apply(List.of(nil, back)), back),
        rule(
            Optional.empty(),
            append.apply(List.of(cons.apply(List.of(head, tail)), back)),
            cons.apply(List.of(head, append.apply(List.of(tail, back))))));
  }

  private static Rule idempotence(Operator operator) {
    Term same = new Term.Variable("same", operator.sort());
    return rule(
        Optional.of(operator.name() + "." + Law.IDEMPOTENT.word()),
        new Symbol(operator, List.of()).apply(List.of(same, same)),
        same);
  }

  private static Rule rule(Optional<String> tag, Term.Application left, Term right) {
    Span span = left.symbol().span();
    Scheme scheme =
        new Scheme(
            tag,
            List.of(),
            Templates.of(left, span),
            Templates.of(right, span),
            List.of(),
            "",
            "",
            span,
            false);
    return new Rule(scheme, Map.of(), left, right, List.of());
  }

  private static Spec with(Spec spec, Signature signature, List<Rule> rules) {
    return new Spec(
        spec.name(),
        spec.comment(),
        spec.span(),
        signature,
        spec.variables(),
        spec.radix(),
        List.of(),
        rules,
        spec.assumptions(),
        List.of(),
        spec.used());
  }
}
