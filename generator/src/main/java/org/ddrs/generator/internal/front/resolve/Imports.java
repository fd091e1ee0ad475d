package org.ddrs.generator.internal.front.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Import;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Copies the sorts, operators and rules of used specs into the spec that is being resolved, so that
 * no later stage needs another {@link Spec} to know what a term means.
 */
final class Imports {
  private final Scope scope;
  private final Notations notations;
  private final ImportedNames names;
  private final Map<String, Spec> specs = new LinkedHashMap<>();
  private final Map<Import, Sort> sorts = new HashMap<>();
  private final Map<Import, Operator> operators = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();

  Imports(ImportedNames names, Scope scope, Notations notations) {
    this.scope = scope;
    this.notations = notations;
    this.names = names;
  }

  /** Each after those that it uses. */
  List<Spec> specs() {
    return List.copyOf(specs.values());
  }

  List<Rule> rules() {
    return rules;
  }

  /** Imports a spec, and those that it uses. A fault is reported at the {@code use} line. */
  void add(Spec used, Span use) {
    List<Spec> added = new ArrayList<>();
    for (Spec spec : Stream.concat(used.used().stream(), Stream.of(used)).toList()) {
      Spec earlier = specs.putIfAbsent(spec.name(), spec);
      if (earlier == null) {
        added.add(spec);
      } else if (!earlier.span().file().text().equals(spec.span().file().text())) {
        throw new Fault(
            use,
            "two different specs are named %s: %s and %s"
                .formatted(spec.name(), earlier.span().file().name(), spec.span().file().name()));
      }
    }
    names.allocate(used);
    new Copy(used).declare(use);
    added.forEach(spec -> new Copy(spec).addRules(use));
  }

  /** Rewrites the parts of one spec in the names that they have here. */
  private final class Copy {
    private final Spec spec;

    /** Terms share their parts, and their copies must too. */
    private final IdentityHashMap<Term, Term> terms = new IdentityHashMap<>();

    Copy(Spec spec) {
      this.spec = spec;
    }

    /**
     * Declares what is new here, in the order that it has in that spec. So a symbol that several
     * share goes to the same operator as it does there.
     */
    void declare(Span use) {
      for (Sort sort : spec.signature().sorts()) {
        Import origin = origin(sort.imported(), sort.name());
        if (sort.isPredefined()) {
          scope.javaType(sort.literals().orElseThrow(), use);
        } else if (sort.isList()) {
          sort(sort);
        } else if (!sorts.containsKey(origin)) {
          sorts.put(origin, sort.importedAs(names.ofSort(origin), origin));
          scope.declareSort(requireNonNull(sorts.get(origin)), use);
        }
      }
      List<Operator> added = new ArrayList<>();
      for (Operator operator : spec.signature().declaredOperators()) {
        Import origin = origin(operator.imported(), operator.name());
        if (!operator.isOfLists() && !operators.containsKey(origin)) {
          added.add(declare(operator, origin));
        }
      }
      added.forEach(operator -> claim(operator, use));
    }

    void addRules(Span use) {
      for (List<Rule> instances : spec.rulesByScheme()) {
        if (instances.get(0).operator().imported().isEmpty()) {
          Scheme scheme = scheme(instances.get(0).scheme());
          instances.forEach(rule -> rules.add(rule(rule, scheme)));
        }
      }
      Limits.checkRules(rules.size(), use);
    }

    private Import origin(Optional<Import> imported, String name) {
      return imported.orElseGet(() -> new Import(spec.name(), name));
    }

    private Operator declare(Operator own, Import origin) {
      List<Parameter> parameters =
          own.parameters().stream()
              .map(
                  each ->
                      each.<Parameter>match(
                          operand -> new Parameter.Operand(operand.name(), sort(operand.sort())),
                          index -> index))
              .toList();
      Operator copy =
          new Operator(
              names.ofOperator(origin),
              parameters,
              sort(own.sort()),
              own.notation(),
              own.meaning(),
              own.contract(),
              own.comment(),
              own.span(),
              own.kind(),
              own.isPrivate(),
              own.isMemo(),
              Optional.of(origin),
              own.laws(),
              own.member());
      operators.put(origin, copy);
      scope.add(copy);
      return copy;
    }

    private void claim(Operator operator, Span use) {
      Optional<Operator> rival = notations.add(operator);
      if (rival.isPresent()) {
        String owner = operator.imported().orElseThrow().spec();
        throw Notations.clash(use, operator.form() + " of " + owner, operator, rival.get());
      }
    }

    private Sort sort(Sort own) {
      if (own.isList()) {
        return scope.lists(sort(own.element().orElseThrow()));
      }
      return own.isPredefined()
          ? own
          : requireNonNull(sorts.get(origin(own.imported(), own.name())));
    }

    private Operator operator(Operator own) {
      if (own.kind() instanceof Builtin builtin) {
        return builtin.on(
            own.operands().stream().map(each -> sort(each.sort())).toList(), sort(own.sort()));
      }
      return ListOperator.of(own)
          .map(kind -> kind.on(sort(own.sort())))
          .orElseGet(() -> requireNonNull(operators.get(origin(own.imported(), own.name()))));
    }

    private Rule rule(Rule own, Scheme scheme) {
      return new Rule(
          scheme,
          own.indices(),
          own.branch(),
          (Term.Application) term(own.left()),
          term(own.right()),
          Condition.map(own.conditions(), this::term));
    }

    private Term term(Term own) {
      Term copy = terms.get(own);
      if (copy == null) {
        copy =
            own.<Term>match(
                variable -> new Term.Variable(variable.name(), sort(variable.sort())),
                literal -> literal,
                application ->
                    new Symbol(
                            operator(application.symbol().operator()),
                            application.symbol().indices())
                        .apply(application.operands().stream().map(this::term).toList()));
        terms.put(own, copy);
      }
      return copy;
    }

    private Scheme scheme(Scheme own) {
      return new Scheme(
          own.tag(),
          own.loops(),
          template(own.left(), Optional.empty()),
          template(own.right(), Optional.empty()),
          Condition.map(own.conditions(), each -> template(each, Optional.empty())),
          own.text(),
          own.comment(),
          own.span(),
          own.isOrdered());
    }

    /** Here other sorts may have numerals too, so each numeral is given its sort. */
    private Template template(Template own, Optional<Parameter> place) {
      if (own instanceof Template.Application application) {
        Iterator<Parameter> parameters = application.operator().parameters().iterator();
        List<Template> arguments =
            application.arguments().stream()
                .map(each -> template(each, Optional.of(parameters.next())))
                .toList();
        return new Template.Application(operator(application.operator()), arguments, own.span());
      }
      if (own instanceof Template.Index index && !(place.orElse(null) instanceof Parameter.Index)) {
        return new Template.Index(index.value(), numeralSort(index).map(this::sort), index.span());
      }
      return own.map(each -> template(each, Optional.empty()));
    }

    private Optional<Sort> numeralSort(Template.Index index) {
      Signature signature = spec.signature();
      return index
          .sort()
          .or(
              () ->
                  index.value() instanceof Arithmetic.Literal number
                          && number.value().bitLength() < Integer.SIZE
                      ? signature.numeral(number.value().intValue()).map(Symbol::sort)
                      : signature
                          .syntax()
                          .numerals()
                          .map(all -> signature.operator(all.operators().get(0)).sort()));
    }
  }
}
