package org.ddrs.generator.internal.front.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Notation;

/**
 * Decides which symbols keep their typeset signs. {@code written x · y} declares the symbol {@code
 * *}, unless another operator is written {@code x * y} or {@code x × y}: symbols that only their
 * typeset signs tell apart stay as they are written.
 */
final class TypesetSymbols {

  /** The operators so far, with their symbols as written, under the symbols made ASCII. */
  private final Map<SymbolPlace, List<Operator>> operators = new HashMap<>();

  private final Set<SymbolPlace> verbatim = new HashSet<>();

  /** Takes the operators of the next file, with their symbols as written. */
  void add(List<Operator> declared) {
    Set<SymbolPlace> changed = new HashSet<>();
    for (Operator operator : declared) {
      SymbolPlace place = place(operator.notation());
      operators.computeIfAbsent(place, key -> new ArrayList<>()).add(operator);
      changed.add(place);
    }
    changed.stream().filter(this::needsTypesetSigns).forEach(verbatim::add);
  }

  boolean isVerbatim(Notation notation) {
    return verbatim.contains(place(notation));
  }

  private boolean needsTypesetSigns(SymbolPlace place) {
    List<Operator> rivals = new ArrayList<>(requireNonNull(operators.get(place)));
    if (rivals.stream().map(rival -> rival.notation().symbol()).distinct().count() == 1) {
      return false;
    }
    rivals.sort(Comparator.comparingInt(Notations::lowestNumber));
    return IntStream.range(1, rivals.size())
        .anyMatch(i -> !Notations.areToldApart(rivals.get(i - 1), rivals.get(i)));
  }

  private static SymbolPlace place(Notation notation) {
    return SymbolPlace.of(Characters.plain(notation.symbol()), notation.form());
  }
}
