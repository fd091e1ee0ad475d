package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.proof.certificate.Interpretation;
import org.ddrs.generator.internal.proof.certificate.Labelling;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.PathOrder;
import org.ddrs.generator.internal.proof.certificate.WeightedPathOrder;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Head;

/** Writes what a step of a termination proof chooses for each symbol. */
record OrderText(Trees trees) {
  List<String> projection(String opening, Map<String, Integer> projection, List<Arrow> pairs) {
    return table(
        opening + "the subterm criterion, on these arguments:",
        Arrow.heads(pairs).stream().filter(Head::isMarked).toList(),
        head -> trees.letter(requireNonNull(projection.get(head.id()))));
  }

  List<String> labelling(Labelling labelling, Collection<Head> heads) {
    return table(
        "Semantic labelling, with values in 0 and 1 that no rule increases:",
        heads,
        head -> {
          Labelling.Value value = requireNonNull(labelling.model().get(head.id()));
          Integer label = labelling.labels().get(head.id());
          return (value.isOne() ? "1" : maximum(letters(value.arguments()), "0"))
              + (label == null ? "" : ", labelled with the value of " + trees.letter(label));
        });
  }

  List<String> order(String opening, Order order, Collection<Head> heads) {
    if (order instanceof WeightedPathOrder weighted) {
      return Stream.concat(
              order(opening, weighted.weights(), heads).stream(),
              order("Where that gives a tie, ", weighted.ties(), heads).stream())
          .toList();
    }
    if (order instanceof PathOrder path) {
      return table(
          opening + "a lexicographic path order:",
          heads.stream().filter(head -> path.statuses().containsKey(head.id())).toList(),
          head -> status(requireNonNull(path.statuses().get(head.id()))));
    }
    Interpretation values = (Interpretation) order;
    String kind =
        values.dimension() == 1
            ? (values.isArctic() ? "a max-plus interpretation:" : "linear polynomials:")
            : (values.isArctic() ? "arctic" : "natural") + " matrices, written by components:";
    return table(
        opening + kind,
        heads.stream().filter(head -> values.functions().containsKey(head.id())).toList(),
        head -> {
          List<String> rows = values.rows(head).stream().map(row -> row(values, row)).toList();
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
          trees.letter(i / values.dimension())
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

  private static String offset(String term, int constant) {
    return constant == 0 ? term : term + (constant > 0 ? " + " : " - ") + Math.abs(constant);
  }

  private static String maximum(List<String> terms, String ofNone) {
    return terms.size() > 1
        ? "max(" + String.join(", ", terms) + ")"
        : terms.isEmpty() ? ofNone : terms.get(0);
  }

  private List<String> letters(List<Integer> numbers) {
    return numbers.stream().map(trees::letter).toList();
  }

  private List<String> table(
      String heading, Collection<Head> heads, Function<Head, String> choice) {
    return Table.under(
        heading,
        heads.stream()
            .map(head -> List.of(trees.print(head.ofVariables()), choice.apply(head)))
            .toList());
  }
}
