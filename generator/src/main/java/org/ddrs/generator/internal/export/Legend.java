package org.ddrs.generator.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Arithmetic.Operation;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Template;

/** Explains the marks that a table puts on indices, with equations such as {@code i' = i + 1}. */
final class Legend {
  private Legend() {}

  /** For a table that prints the bounds of ranges as formulas, with no marks. */
  static List<String> ofTerms(Spec spec, ArithmeticPrinter printer) {
    return explain(spec, printer, Stream.empty());
  }

  /** For a table that prints the bounds of ranges as it prints indices. */
  static List<String> ofTermsAndRanges(Spec spec, ArithmeticPrinter printer) {
    return explain(spec, printer, loops(spec).flatMap(loop -> Stream.of(loop.low(), loop.high())));
  }

  private static List<String> explain(
      Spec spec, ArithmeticPrinter printer, Stream<Arithmetic> bounds) {
    Set<Operation> marks =
        Stream.concat(spec.schemes().stream().flatMap(Legend::indices), bounds)
            .flatMap(printer::marks)
            .collect(Collectors.toSet());
    List<String> names = loops(spec).map(Scheme.Loop::variable).toList();
    Arithmetic i = new Arithmetic.Name(names.isEmpty() || names.contains("i") ? "i" : names.get(0));
    Arithmetic.Binary prime = new Arithmetic.Binary(Operation.ADD, i, new Arithmetic.Literal(1));
    Optional<Arithmetic.Binary> star =
        spec.radix()
            .map(r -> new Arithmetic.Binary(Operation.SUBTRACT, new Arithmetic.Literal(r), i));
    return Stream.concat(Stream.of(prime), star.stream())
        .filter(index -> marks.contains(index.operation()))
        .map(index -> printer.index(index) + " = " + printer.formula(index))
        .toList();
  }

  private static Stream<Scheme.Loop> loops(Spec spec) {
    return spec.schemes().stream().flatMap(scheme -> scheme.loops().stream());
  }

  /** Every index, computed literal and count of repetitions in the terms of a scheme. */
  private static Stream<Arithmetic> indices(Scheme scheme) {
    return Stream.concat(
            Stream.of(scheme.left(), scheme.right()),
            scheme.conditions().stream().flatMap(Condition::sides))
        .flatMap(Legend::indices);
  }

  /** In braces an index is printed as a formula, with no marks. */
  private static Stream<Arithmetic> indices(Template term) {
    List<Template> all = new ArrayList<>(List.of(term));
    for (int i = 0; i < all.size(); i++) {
      boolean isInBraces =
          all.get(i) instanceof Template.Application root
              && root.operator().kind() instanceof Builtin;
      all.get(i).children().stream()
          .filter(part -> !(isInBraces && part instanceof Template.ComputedLiteral))
          .forEach(all::add);
    }
    return all.stream()
        .filter(Template.Index.class::isInstance)
        .map(index -> ((Template.Index) index).value());
  }
}
