package org.ddrs.generator.internal.export;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Import;
import org.ddrs.generator.internal.model.spec.JavaMember;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Notation;

/** Finds the clashes that arise when a spec and those that it uses or extends become one file. */
final class Flattening {
  /** A tag up to its first dot, and the used spec that has it, if that is not the spec itself. */
  record Stem(String text, Optional<String> used) {
    static Stem of(String tag, Rule rule) {
      return new Stem(tag.split("\\.", -1)[0], rule.operator().imported().map(Import::spec));
    }
  }

  private Flattening() {}

  /**
   * Keeps the tags of different specs apart. As with names, a taken one becomes {@code Spec_tag}.
   */
  static Map<Stem, String> stems(Spec spec) {
    List<Stem> stems =
        spec.rulesByScheme().stream()
            .map(instances -> instances.get(0))
            .flatMap(rule -> rule.scheme().tag().map(tag -> Stem.of(tag, rule)).stream())
            .distinct()
            .sorted(Comparator.comparing(stem -> stem.used().isPresent()))
            .toList();
    return new Names(new Names.Alphabet(text -> true, "_", Set.of()))
        .takeAll(stems, stem -> List.of(stem.text(), stem.used().orElse("") + "_" + stem.text()));
  }

  /**
   * The used operators that have the symbol and the sorts of an earlier one. In one spec they
   * cannot keep their notation.
   */
  static Set<Operator> eclipsed(Signature signature) {
    Set<List<Object>> seen = new HashSet<>();
    Set<Operator> eclipsed = new HashSet<>();
    for (Operator operator : signature.declaredOperators()) {
      Notation own = operator.notation();
      if (!own.hasNumber()) {
        List<String> slots =
            own.operands().stream()
                .map(position -> operator.parameters().get(position))
                .map(each -> each.match(operand -> operand.sort().name(), index -> ""))
                .toList();
        if (!seen.add(List.of(own.form(), own.symbol(), operator.sort(), slots))
            && operator.imported().isPresent()) {
          eclipsed.add(operator);
        }
      }
    }
    return eclipsed;
  }

  /**
   * In one file, a function of the spec would take over the calls of a built-in one of its name.
   */
  static void refuseHiddenBuiltins(Spec spec) {
    Map<String, List<Operator>> functions =
        spec.signature().declaredOperators().stream()
            .filter(operator -> operator.sort().isBuiltIn())
            .collect(Collectors.groupingBy(operator -> operator.notation().symbol()));
    for (Rule rule : functions.isEmpty() ? List.<Rule>of() : spec.rules()) {
      for (Term.Application call :
          rule.terms().flatMap(term -> term.subterms(Term.Application.class).stream()).toList()) {
        Operator builtin = call.symbol().operator();
        String name = builtin.notation().symbol();
        if (builtin.kind() instanceof Builtin kind
            && kind.level() == Builtin.CALL
            && functions.getOrDefault(name, List.of()).stream().anyMatch(own -> takes(own, call))) {
          throw new Fault(
              rule.scheme().span(),
              "cannot export to one file, where the spec's '%s' would hide the built-in one"
                  .formatted(name));
        }
      }
    }
  }

  /**
   * A record or a constant is named by its class, or if that name is taken also by the one around
   * it. Nothing can give it the name that it got from a {@code use}, or declare it under another.
   */
  static void refuseRenamedMembers(Signature signature, Predicate<Operator> needsLine) {
    for (Operator operator : signature.declaredOperators()) {
      if (operator.member().isEmpty()) {
        continue;
      }
      JavaMember java = operator.member().get();
      String path = java.className() + java.constant().map(name -> "." + name).orElse("");
      List<String> parts = List.of(path.split("\\.", -1));
      String last = parts.get(parts.size() - 1);
      boolean isNamedByClass =
          operator.name().equalsIgnoreCase(last)
              || operator.name().equalsIgnoreCase(parts.get(parts.size() - 2) + "_" + last);
      if (!isNamedByClass && (operator.imported().isPresent() || needsLine.test(operator))) {
        throw new Fault(
            operator.span(),
            "cannot export to one file, where %s would not keep the name %s"
                .formatted(path, operator.name()));
      }
    }
  }

  /**
   * Nothing asks for the sort of a left side, nor for that of the first term of a condition. If
   * that is a numeral that another sort would take, it must be written as a call.
   */
  static void refuseShadowedNumerals(Spec spec, Notations notations) {
    for (Scheme scheme : spec.schemes()) {
      Stream<Template> subjects =
          scheme.branches().stream()
              .flatMap(branch -> branch.conditions().stream())
              .flatMap(Flattening::subjects);
      for (Template first : Stream.concat(Stream.of(scheme.left()), subjects).toList()) {
        if (first instanceof Template.Index numeral
            && notations.isShadowed(numeral)
            && notations.asCall(numeral).isEmpty()) {
          throw new Fault(
              numeral.span(),
              "cannot export to one file, where this numeral could be of another sort; write a rule for each operator that it stands for");
        }
      }
    }
  }

  private static Stream<Template> subjects(Condition<Template> condition) {
    return condition.match(
        test -> Stream.of(test.left()),
        guard -> Stream.empty(),
        match -> Stream.of(match.subject()),
        not -> not.conditions().stream().flatMap(Flattening::subjects));
  }

  private static boolean takes(Operator function, Term.Application call) {
    return function.arity() == call.arity()
        && function.indices().isEmpty()
        && IntStream.range(0, call.arity())
            .allMatch(i -> widens(call.operand(i), function.operands().get(i).sort()));
  }

  private static boolean widens(Term value, Sort wanted) {
    if (value instanceof Term.Application root
        && root.symbol().operator().kind() == Builtin.COERCE) {
      return widens(root.operand(0), wanted);
    }
    return value.sort().equals(wanted)
        || (value instanceof Term.Literal literal
            && literal.value() instanceof BigInteger number
            && wanted.literals().flatMap(type -> type.of(number)).isPresent())
        || (!wanted.is(LiteralType.STRING) && Builtin.COERCE.converts(value.sort(), wanted));
  }
}
