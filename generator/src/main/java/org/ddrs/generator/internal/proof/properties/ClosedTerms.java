package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** Builds closed terms in order of size, from the smaller ones that the caller has kept. */
final class ClosedTerms {
  private record Shelf(Sort sort, int size) {}

  private final BiPredicate<Operator, Integer> wants;
  private final BiPredicate<Term.Application, Integer> keeps;
  private final Fuel fuel;
  private final Map<Shelf, List<Term>> kept = new HashMap<>();
  private int size;
  private int largest;

  private ClosedTerms(
      BiPredicate<Operator, Integer> wants,
      BiPredicate<Term.Application, Integer> keeps,
      Fuel fuel) {
    this.wants = wants;
    this.keeps = keeps;
    this.fuel = fuel;
  }

  /**
   * Goes on until nothing more can be built, or the fuel is spent.
   *
   * @param literals those that the terms may contain
   * @param wants whether terms with this root, and of this size, are still of use
   * @param keeps sees a term and its size, and says whether larger ones should be built from it
   */
  static void explore(
      Signature signature,
      List<Term.Literal> literals,
      BiPredicate<Operator, Integer> wants,
      BiPredicate<Term.Application, Integer> keeps,
      Fuel fuel) {
    ClosedTerms terms = new ClosedTerms(wants, keeps, fuel);
    literals.forEach(literal -> terms.keep(literal, 1));
    List<Builder> builders =
        signature.declaredOperators().stream()
            .map(operator -> terms.new Builder(operator))
            .toList();
    long widest = builders.stream().mapToInt(builder -> builder.operands.size()).max().orElse(0);
    for (terms.size = 1; terms.size <= 1 + widest * terms.largest; terms.size++) {
      builders.forEach(builder -> builder.fill(new ArrayList<>(), terms.size - 1));
    }
  }

  private void keep(Term term, int symbols) {
    kept.computeIfAbsent(new Shelf(term.sort(), symbols), shelf -> new ArrayList<>()).add(term);
    largest = symbols;
  }

  private final class Builder {
    private final Operator operator;
    private final List<Parameter.Operand> operands;
    private final Supplier<List<Symbol>> members;

    Builder(Operator operator) {
      this.operator = operator;
      this.operands = operator.operands();
      this.members = new Lazy<>(operator::members);
    }

    /** Chooses the remaining operands, with {@code room} symbols among them. */
    void fill(List<Term> chosen, int room) {
      fuel.spend(1);
      int later = operands.size() - chosen.size() - 1;
      if (later < 0) {
        if (room == 0) {
          visit(chosen);
        }
        return;
      }
      Sort sort = operands.get(chosen.size()).sort();
      for (int own = later == 0 ? room : 1; own <= room - later && isWanted(); own++) {
        List<Term> shelf = kept.getOrDefault(new Shelf(sort, own), List.of());
        for (int i = 0; i < shelf.size() && isWanted(); i++) {
          chosen.add(shelf.get(i));
          fill(chosen, room - own);
          chosen.remove(chosen.size() - 1);
        }
      }
    }

    private void visit(List<Term> chosen) {
      for (int i = 0; isWanted() && i < members.get().size(); i++) {
        Term.Application term = new Term.Application(members.get().get(i), chosen);
        if (keeps.test(term, size)) {
          keep(term, size);
        }
      }
    }

    private boolean isWanted() {
      fuel.spend(1);
      return wants.test(operator, size);
    }
  }
}
