package org.ddrs.generator.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Term;

/** Prints productions as the lines of a {@code normal forms} section. */
public final class GrammarPrinter {
  private static final int LINE = 72;

  private GrammarPrinter() {}

  public static List<String> print(List<Production> productions, Signature signature) {
    Map<String, List<Family>> bodies = families(productions, signature);
    int width = bodies.keySet().stream().mapToInt(String::length).max().orElse(0);
    List<String> lines = new ArrayList<>();
    bodies.forEach(
        (name, own) -> {
          String start = name + " ".repeat(width - name.length()) + " = ";
          for (String alternatives : alternatives(own)) {
            lines.add(start + alternatives);
            start = " ".repeat(width) + " | ";
          }
        });
    return lines;
  }

  /** The bodies of each nonterminal. */
  static Map<String, List<Family>> families(List<Production> productions, Signature signature) {
    Map<String, List<Term>> bodies = new LinkedHashMap<>();
    for (Production each : productions) {
      bodies.computeIfAbsent(each.nonterminal().name(), name -> new ArrayList<>()).add(each.body());
    }
    Map<String, List<Family>> families = new LinkedHashMap<>();
    bodies.forEach((name, own) -> families.put(name, Family.fold(own, signature)));
    return families;
  }

  private static List<String> alternatives(List<Family> families) {
    List<String> lines =
        Table.align(
            families.stream()
                .map(family -> List.of(Printer.alternative(family.term()), family.loops()))
                .toList());
    String joined = String.join(" | ", lines);
    return joined.length() <= LINE && families.stream().allMatch(family -> family.loops().isEmpty())
        ? List.of(joined)
        : lines;
  }
}
