package org.ddrs.generator.internal.export;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Box;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Notation;

/**
 * Terms that differ only in their indices, folded as in a scheme.
 *
 * @param term has variables for the indices that vary, and is only fit to print
 * @param loops such as {@code for i in 0..9}, or empty
 */
public record Family(Term term, String loops) {
  private static final List<String> LETTERS = List.of("i", "j", "k", "l", "m", "n");

  /** Folds {@code f(0)} to {@code f(9)} into {@code f(i) for i in 0..9}, in order of appearance. */
  public static List<Family> fold(List<Term> terms, Signature signature) {
    Map<List<Object>, List<Term>> byShape =
        terms.stream()
            .collect(Collectors.groupingBy(Family::shape, LinkedHashMap::new, Collectors.toList()));
    List<Family> families = new ArrayList<>();
    for (List<Term> alike : byShape.values()) {
      for (Box box : Box.cover(alike.stream().map(Family::indices).toList())) {
        families.add(of(alike.get(0), box, signature));
      }
    }
    return families;
  }

  private static List<Object> shape(Term term) {
    return term.subterms().stream()
        .<Object>map(
            each -> each instanceof Term.Application root ? root.symbol().operator() : each)
        .toList();
  }

  private static List<Integer> indices(Term term) {
    return term.subterms(Term.Application.class).stream()
        .flatMap(each -> each.symbol().indices().stream())
        .toList();
  }

  private static Family of(Term member, Box box, Signature signature) {
    Set<String> nonterminals =
        member.variables().stream().map(Term.Variable::name).collect(Collectors.toSet());
    List<Range> varying = box.ranges().stream().filter(range -> range.size() > 1).toList();
    List<String> names =
        Stream.iterate(0, n -> n + 1)
            .flatMap(n -> LETTERS.stream().map(letter -> n == 0 ? letter : letter + n))
            .filter(name -> !signature.hasName(name) && !nonterminals.contains(name))
            .limit(varying.size())
            .toList();
    return new Family(
        named(member, box.ranges().iterator(), names.iterator()),
        Printer.loops(names, new Box(varying)));
  }

  /** Puts variables for the indices that vary. The iterators give ranges and names in preorder. */
  private static Term named(Term term, Iterator<Range> ranges, Iterator<String> names) {
    if (!(term instanceof Term.Application application)) {
      return term;
    }
    Operator operator = application.symbol().operator();
    List<Range> own = application.symbol().indices().stream().map(index -> ranges.next()).toList();
    Iterator<String> written =
        own.stream()
            .map(range -> range.size() > 1 ? names.next() : "" + range.low())
            .toList()
            .iterator();
    List<Term> operands =
        application.operands().stream().map(operand -> named(operand, ranges, names)).toList();
    if (own.stream().allMatch(range -> range.size() == 1)) {
      return new Term.Application(
          new Symbol(operator, own.stream().map(Range::low).toList()), operands);
    }
    List<Term> arguments =
        application
            .symbol()
            .arguments(index -> new Term.Variable(written.next(), operator.sort()), operands);
    return operator.notation().form() == Notation.Form.NUMERAL
        ? arguments.get(0)
        : new Term.Application(new Symbol(withoutIndices(operator), List.of()), arguments);
  }

  /** An operator that is written alike, and takes terms where this one takes indices. */
  private static Operator withoutIndices(Operator operator) {
    Notation notation = operator.notation();
    Notation.Form form =
        notation.form() == Notation.Form.CALL ? Notation.Form.CALL : Notation.Form.INFIX;
    return new Operator(
        operator.name(),
        operator.parameters().stream()
            .<Parameter>map(parameter -> new Parameter.Operand(parameter.name(), operator.sort()))
            .toList(),
        operator.sort(),
        new Notation(
            form, notation.symbol(), notation.operands(), notation.fixed(), notation.precedence()),
        Optional.empty(),
        "",
        operator.span());
  }
}
