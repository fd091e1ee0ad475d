package org.ddrs.generator.internal.front.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.front.read.SpecFile.SchemeLine;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;

/** Turns one line of the rules into its instances, and checks that each is a rewrite rule. */
final class SchemeResolver {
  private final Context context;
  private final Diagnostics diagnostics;

  SchemeResolver(Context context) {
    this.context = context;
    this.diagnostics = context.diagnostics();
  }

  /** Adds the tags of the instances to {@code tags}, which has those of all earlier rules. */
  List<Rule> resolve(SchemeLine line, Map<String, Span> tags) {
    TermParser parser = new TermParser(context, context.variables().keySet(), line.loops());
    Template left = parser.parse(line.left());
    Template right = parser.parse(line.right());
    List<Condition<Template>> conditions =
        line.conditions().stream().map(each -> condition(each, parser)).toList();
    List<Map<String, Integer>> instances = Loops.instances(line.loops(), context, line.span());
    if (instances.isEmpty()) {
      return List.of();
    }
    Scheme scheme =
        new Scheme(
            line.tag().map(tag -> tag.text().substring(1, tag.text().length() - 1).strip()),
            Loops.resolve(line.loops(), context.scope()),
            left,
            right,
            conditions,
            line.text(),
            line.comment(),
            line.span(),
            false);
    List<Rule> rules = new ArrayList<>();
    for (Map<String, Integer> indices : instances) {
      scheme.tag(indices).ifPresent(tag -> claim(tag, line.tag().orElseThrow(), tags));
      instance(scheme, indices).ifPresent(rules::add);
    }
    return rules;
  }

  /** A number that is compared with a variable of a built-in sort is a literal of that sort. */
  private Condition<Template> condition(SpecFile.ConditionLine line, TermParser parser) {
    return new Condition.Equality<>(
        parser.parse(line.left(), context.sortOf(line.right().span().text())),
        parser.parse(line.right(), context.sortOf(line.left().span().text())),
        line.equal());
  }

  private void claim(String tag, Span span, Map<String, Span> tags) {
    Span earlier = tags.putIfAbsent(tag, span);
    if (earlier != null) {
      diagnostics.error(span, "duplicate tag [" + tag + "], first used at " + earlier.position());
    }
  }

  private Optional<Rule> instance(Scheme scheme, Map<String, Integer> indices) {
    Expander expander = new Expander(context, indices, () -> opening(scheme, indices));
    Term left = expander.expand(scheme.left(), Scope.ANY, "");
    Set<String> bound = expander.takeVariables().keySet();
    Term right = expander.expand(scheme.right(), left.sort(), "the left side has sort");
    checkBound(expander.takeVariables(), bound, "on the right");
    List<Condition<Term>> conditions = new ArrayList<>();
    for (Condition<Template> condition : scheme.conditions()) {
      conditions.add(condition.match(test -> expand(test, expander)));
    }
    checkBound(expander.takeVariables(), bound, "in a condition");
    Optional<String> excess = Rule.excess(left);
    if (excess.isPresent()) {
      throw new Fault(scheme.left().span(), excess.get());
    }
    if (left instanceof Term.Literal) {
      throw new Fault(scheme.left().span(), "a Java value cannot be rewritten");
    }
    if (left instanceof Term.Application redex) {
      return Optional.of(new Rule(scheme, indices, redex, right, List.copyOf(conditions)));
    }
    if (!bound.isEmpty() && !bound.contains("")) {
      diagnostics.error(
          scheme.left().span(),
          opening(scheme, indices) + "the left side is a variable, which would match every term");
    }
    return Optional.empty();
  }

  private static Condition<Term> expand(Condition.Equality<Template> test, Expander expander) {
    Term left = expander.expand(test.left(), Scope.ANY, "");
    Term right = expander.expand(test.right(), left.sort(), "it is compared with sort");
    return new Condition.Equality<>(left, right, test.equal());
  }

  /** Reports unbound variables. A placeholder for a faulty term, named "", may have bound any. */
  private void checkBound(Map<String, Span> used, Set<String> bound, String where) {
    used.forEach(
        (name, span) -> {
          if (!name.isEmpty() && !bound.contains(name) && !bound.contains("")) {
            diagnostics.error(
                span, "variable " + name + " occurs " + where + " but not on the left");
          }
        });
  }

  private static String opening(Scheme scheme, Map<String, Integer> indices) {
    return scheme
        .tag(indices)
        .map(tag -> "in [" + tag + "], ")
        .orElseGet(() -> Expander.opening(indices));
  }
}
