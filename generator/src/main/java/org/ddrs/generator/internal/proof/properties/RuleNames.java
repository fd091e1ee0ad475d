package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * What a proof of termination calls rules and pairs: the spec's own by name, and others by a
 * number.
 */
final class RuleNames {
  private final Translation rules;
  private final Map<TrsRule, Integer> numbers = new HashMap<>();

  RuleNames(Translation rules) {
    this.rules = rules;
  }

  /** The first question gives it the next one. */
  int number(TrsRule rule) {
    return numbers.computeIfAbsent(rule, key -> numbers.size() + 1);
  }

  /** Those that are not rules of the spec, and have no number yet. */
  List<TrsRule> unknown(List<TrsRule> all) {
    return all.stream().filter(a -> origin(a).isEmpty() && !numbers.containsKey(a)).toList();
  }

  /** The rule of the spec that this is the whole of. */
  private Optional<Rule> origin(TrsRule rule) {
    int site = rule.premises().site();
    if (site < 0) {
      return rules.origin(rule);
    }
    Rule own = rules.program().orElseThrow().sites().get(site).rule();
    boolean isWhole = rule.left().hasSameRoot(own.left()) && !ProofSymbols.isMade(rule.right());
    return isWhole ? Optional.of(own) : Optional.empty();
  }

  /** As in "[d1], (2-5, 9)". */
  String of(List<TrsRule> all) {
    BitSet numbered = new BitSet();
    List<String> names = new ArrayList<>();
    for (TrsRule rule : all) {
      Integer number = numbers.get(rule);
      if (number == null) {
        names.add(Phrases.name(origin(rule).orElseThrow()));
      } else {
        numbered.set(number);
      }
    }
    StringJoiner runs = new StringJoiner(", ", "(", ")");
    for (int low = numbered.nextSetBit(0); low >= 0; ) {
      int end = numbered.nextClearBit(low);
      runs.add(end == low + 1 ? Integer.toString(low) : low + "-" + (end - 1));
      low = numbered.nextSetBit(end);
    }
    if (!numbered.isEmpty()) {
      names.add(0, runs.toString());
    }
    return String.join(", ", rules.program().isEmpty() ? names : new LinkedHashSet<>(names));
  }
}
