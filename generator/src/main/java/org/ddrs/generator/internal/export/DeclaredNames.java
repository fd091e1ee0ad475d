package org.ddrs.generator.internal.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;

/** Finds the variables that a spec must declare for a scheme. */
final class DeclaredNames {
  private DeclaredNames() {}

  /**
   * What a scheme's names are declared as, by their names in its rules; no wildcard is. One that
   * occurs only under {@code ^0} may get any sort.
   */
  static Map<String, Term.Variable> of(List<Rule> instances, Signature signature) {
    Map<String, Sort> found = new LinkedHashMap<>();
    instances.stream()
        .flatMap(Rule::terms)
        .flatMap(term -> term.variables().stream())
        .forEach(each -> found.putIfAbsent(each.name(), each.sort()));
    Rule first = instances.get(0);
    Scheme scheme = first.scheme();
    Sort numerals =
        signature
            .syntax()
            .numerals()
            .map(all -> signature.operator(all.operators().get(0)).sort())
            .orElse(first.left().sort());
    Stream.concat(
            Stream.of(scheme.left(), scheme.right()),
            scheme.conditions().stream().flatMap(Condition::sides))
        .flatMap(side -> side.parts(Template.Alias.class).stream())
        .forEach(alias -> found.put(alias.name(), sortOf(alias, found, numerals)));
    scheme.variables().forEach(name -> found.putIfAbsent(name, first.left().sort()));
    Map<String, Term.Variable> variables = new LinkedHashMap<>();
    found.forEach(
        (name, sort) -> variables.put(name, new Term.Variable(Renaming.written(name), sort)));
    variables.keySet().removeIf(Notations::isWildcard);
    return variables;
  }

  /** The sort of a pattern, given those of the variables, and that of a numeral that names none. */
  private static Sort sortOf(Template pattern, Map<String, Sort> known, Sort otherwise) {
    return pattern.match(
        new Template.Cases<Sort>(
            variable -> known.getOrDefault(variable.name(), otherwise),
            index -> index.sort().orElse(otherwise),
            literal -> literal.value().sort(),
            Template.ComputedLiteral::sort,
            root -> root.operator().sort(),
            repetition -> repetition.step().operator().sort(),
            alias -> sortOf(alias.pattern(), known, otherwise),
            choice -> otherwise));
  }
}
