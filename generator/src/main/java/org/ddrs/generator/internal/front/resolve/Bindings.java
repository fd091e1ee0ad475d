package org.ddrs.generator.internal.front.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Branch;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.runtime.Characters;

/**
 * Goes through the templates of one line in the order in which they run. It refuses what cannot
 * stand in a pattern or outside one, and renames variables so that no two bindings share a name.
 * After that the {@link Branch}es of a rule can be put side by side with no capture.
 */
final class Bindings {
  static final String WILDCARD = "_";

  private final Context context;

  /** The present name of each variable that is in scope. */
  private Map<String, String> bound = new HashMap<>();

  private final Set<String> everBound = new HashSet<>();
  private final Map<String, Range> anyIndices = new LinkedHashMap<>();
  private int renamed;

  Bindings(Context context) {
    this.context = context;
  }

  /** An index variable for each {@code _} that stands for an index on the left, with its range. */
  Map<String, Range> anyIndices() {
    return anyIndices;
  }

  Template left(Template left) {
    if (left instanceof Template.Alias) {
      throw new Fault(left.span(), "the whole left side cannot have a name");
    }
    if (left instanceof Template.Application root) {
      Operator operator = root.operator();
      if (operator.kind() instanceof OperatorKind.Extern) {
        throw new Fault(left.span(), operator.name() + " is an extern, and so has no rules");
      }
      if (operator.isOfLists()) {
        throw new Fault(left.span(), "a list cannot be rewritten; match it below an operator");
      }
      if (!operator.computes()) {
        return arguments(root, true);
      }
    }
    return pattern(left, true);
  }

  private Template pattern(Template pattern, boolean isLeft) {
    if (pattern instanceof Template.Variable variable) {
      return new Template.Variable(bind(variable.name()), variable.span());
    }
    if (pattern instanceof Template.Alias alias) {
      Template inner = pattern(alias.pattern(), isLeft);
      if (bound.containsKey(alias.name())) {
        throw new Fault(
            alias.span(), alias.name() + " is already bound; the name before '@' must be new");
      }
      return new Template.Alias(bind(alias.name()), inner, alias.span());
    }
    refuseChoice(pattern);
    refuseAnyIndex(pattern);
    if (pattern instanceof Template.Application application) {
      if (!isConcatenation(application)) {
        refuseFunction(application, "a pattern");
      } else if (!(application.arguments().get(0) instanceof Template.Variable)) {
        throw new Fault(
            application.arguments().get(0).span(), "in a pattern, '...' follows a variable or '_'");
      }
      return arguments(application, isLeft);
    }
    return pattern.map(part -> pattern(part, isLeft));
  }

  private static boolean isConcatenation(Template.Application application) {
    return ListOperator.of(application.operator()).equals(Optional.of(ListOperator.CONCATENATE));
  }

  private Template arguments(Template.Application application, boolean isLeft) {
    Iterator<Parameter> parameters = application.operator().parameters().iterator();
    return application.map(
        argument ->
            parameters.next() instanceof Parameter.Index index && isLeft && isAnyIndex(argument)
                ? anyIndex(index.range(), argument.span())
                : pattern(argument, isLeft));
  }

  private boolean isAnyIndex(Template template) {
    return template instanceof Template.Index index
        && index.value() instanceof Arithmetic.Name name
        && context.isWildcard(name.name());
  }

  private Template anyIndex(Range range, Span span) {
    String name = WILDCARD + (anyIndices.size() + 1);
    while (context.variables().containsKey(name) || context.signature().hasName(name)) {
      name += WILDCARD;
    }
    anyIndices.put(name, range);
    return new Template.Index(new Arithmetic.Name(name), span);
  }

  private String bind(String name) {
    if (context.isWildcard(name)) {
      return Renaming.numbered(name, ++renamed);
    }
    return bound.computeIfAbsent(
        name, key -> everBound.add(key) || key.isEmpty() ? key : Renaming.numbered(key, ++renamed));
  }

  List<Condition<Template>> conditions(List<Condition<Template>> conditions) {
    return conditions.stream().map(this::condition).toList();
  }

  private Condition<Template> condition(Condition<Template> condition) {
    return condition.<Condition<Template>>match(
        test -> test.map(this::term),
        guard -> guard.map(this::term),
        match ->
            new Condition.Match<>(
                term(match.subject()), pattern(match.pattern(), false), match.isWhere()),
        not -> scoped(() -> new Condition.Not<>(conditions(not.conditions()))));
  }

  private <T> T scoped(Supplier<T> inner) {
    Map<String, String> outer = bound;
    bound = new HashMap<>(outer);
    T result = inner.get();
    bound = outer;
    return result;
  }

  Template right(Template right) {
    if (!(right instanceof Template.If choice)) {
      return evaluated(right, this::right);
    }
    Branch then = scoped(() -> new Branch(conditions(choice.conditions()), right(choice.then())));
    return new Template.If(
        then.conditions(), then.right(), right(choice.otherwise()), right.span());
  }

  /** A term of a condition or a test. */
  Template term(Template term) {
    refuseChoice(term);
    return evaluated(term, this::term);
  }

  private Template evaluated(Template term, UnaryOperator<Template> parts) {
    if (term instanceof Template.Alias) {
      throw new Fault(term.span(), "'@' names a part of a pattern, and this is not one");
    }
    refuseAnyIndex(term);
    if (!(term instanceof Template.Variable variable)) {
      return term.map(parts);
    }
    if (context.isWildcard(variable.name())) {
      throw new Fault(term.span(), "'_' matches anything in a pattern, and this is not one");
    }
    return new Template.Variable(bound.getOrDefault(variable.name(), variable.name()), term.span());
  }

  /** The body of a production. */
  Template normalForm(Template body) {
    body.parts(Template.Application.class).forEach(each -> refuseFunction(each, "a normal form"));
    return term(body);
  }

  private static void refuseChoice(Template template) {
    if (template instanceof Template.If) {
      throw new Fault(
          template.span(), "an 'if' with 'then' and 'else' can stand only in a right side");
    }
  }

  private void refuseAnyIndex(Template template) {
    if (template instanceof Template.Index index
        && index.value().names().anyMatch(context::isWildcard)) {
      throw new Fault(
          template.span(), "'_' can stand for an index only in a left side, and there alone");
    }
  }

  private static void refuseFunction(Template.Application application, String place) {
    Operator operator = application.operator();
    Span span = application.span();
    if (operator.kind() == Builtin.COERCE) {
      throw new Fault(
          span,
          "%s has type %s, but this place in %s has %s"
              .formatted(
                  Characters.quote(span.text()),
                  operator.operands().get(0).sort().name(),
                  place,
                  operator.sort().name()));
    }
    if (operator.kind() instanceof Builtin) {
      throw new Fault(
          span, place + " cannot compute; match a variable, and test that in a condition");
    }
    if (isConcatenation(application)) {
      throw new Fault(span, "in " + place + ", only the last item of a list can have '...'");
    }
    if (operator.isFunction()) {
      throw new Fault(span, operator.name() + " is a function, and so cannot stand in " + place);
    }
  }
}
