package org.ddrs.generator.internal.front.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.front.read.Alphabet;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.front.read.SpecFile.SortLine;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.JavaMember;
import org.ddrs.generator.internal.model.spec.JavaTypes;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Syntax;

/**
 * Follows the components of the application's records from the {@code sort} lines, and declares a
 * sort for each type that has none yet. Their operators are drafts, for {@link AdoptedOperators}.
 */
final class AdoptedSorts {
  private static final String AS_VALUE = "; to take it as a value, add the line 'type %s = %s'";

  private final JavaTypes types;
  private final Scope scope;
  private final Diagnostics diagnostics;

  /** The sort that has each record or enum. An object's class must tell its operator. */
  private final Map<String, Sort> owners = new HashMap<>();

  private final Deque<Sort> pending = new ArrayDeque<>();

  /** For each sort that no line names, the first component that has it. */
  private final Map<Sort, String> reasons = new HashMap<>();

  AdoptedSorts(JavaTypes types, Scope scope, Diagnostics diagnostics) {
    this.types = types;
    this.scope = scope;
    this.diagnostics = diagnostics;
  }

  /** The names that the operators of a line's own type would like to have. */
  Stream<String> names(SortLine line) {
    try {
      return types.members(line.javaClass().orElseThrow()).stream().map(AdoptedSorts::name);
    } catch (Fault reportedOnAdoption) {
      return Stream.empty();
    }
  }

  private static String name(JavaTypes.Member member) {
    String simple = member.className().substring(member.className().lastIndexOf('.') + 1);
    int first = simple.codePointAt(0);
    return member
        .constant()
        .orElse(
            Character.toString(Character.toLowerCase(first))
                + simple.substring(Character.charCount(first)));
  }

  /** The last name before that of a class, which tells it from others of its name. */
  static String outerName(String className) {
    String[] parts = className.replaceFirst("[<\\[].*", "").split("\\.", -1);
    return parts[Math.max(0, parts.length - 2)];
  }

  /** Takes a file whose sorts and used specs are in scope. Gives the drafts, in the term order. */
  List<Operator> adopt(SpecFile file) {
    if (!file.uses().isEmpty()) {
      Span use = file.uses().get(file.uses().size() - 1);
      for (Operator each : scope.signature().declaredOperators()) {
        each.member()
            .ifPresent(java -> diagnostics.passes(() -> own(java.className(), each.sort(), use)));
      }
    }
    for (SortLine line : file.sorts()) {
      scope
          .sorts()
          .filter(sort -> line.isAdopted() && sort.span().equals(line.name()) && !sort.isList())
          .forEach(pending::add);
    }
    List<Operator> drafts = new ArrayList<>();
    while (!pending.isEmpty()) {
      Sort sort = pending.remove();
      diagnostics.passes(() -> members(sort).forEach(each -> drafts.add(draft(each, sort))));
    }
    return drafts;
  }

  private List<JavaTypes.Member> members(Sort sort) {
    Sort.JavaClass type = sort.javaClass().orElseThrow();
    Diagnostics own = new Diagnostics();
    List<JavaTypes.Member> members = new ArrayList<>();
    own.passes(
        () -> {
          members.addAll(types.members(type));
          members.forEach(member -> own(member.className(), sort, type.span()));
        });
    if (own.reports() == 0) {
      return members;
    }
    String message = own.inOrder().get(0).message();
    throw new Fault(
        type.span(),
        reasons.containsKey(sort)
            ? "%s has the type %s, but %s".formatted(reasons.get(sort), type.name(), message)
                + AS_VALUE.formatted(sort.name(), type.name())
            : message);
  }

  private void own(String className, Sort sort, Span place) {
    Sort rival = owners.putIfAbsent(className, sort);
    if (rival != null && !rival.equals(sort)) {
      throw new Fault(
          place,
          "%s would belong to two sorts, %s and %s".formatted(className, show(rival), show(sort)));
    }
  }

  private static String show(Sort sort) {
    return sort.imported()
        .map(origin -> origin.name() + " of " + origin.spec())
        .orElse(sort.name());
  }

  private Operator draft(JavaTypes.Member member, Sort sort) {
    Span place = sort.javaClass().orElseThrow().span();
    String name = name(member);
    checkName(name, member.className(), place);
    List<Parameter> parameters = new ArrayList<>();
    List<String> converted = new ArrayList<>();
    for (JavaTypes.Component component : member.components()) {
      String reason = "the component %s of %s".formatted(component.name(), member.className());
      Sort own = sort(component.element(), reason, place);
      for (int i = 0; i < component.lists(); i++) {
        own = scope.lists(own);
      }
      parameters.add(new Parameter.Operand(component.name(), own));
      if (component.isConverted()) {
        converted.add(component.name());
      }
    }
    Operator draft =
        new Operator(
                name,
                List.copyOf(parameters),
                sort,
                Syntax.call(name, parameters.size()),
                Optional.empty(),
                "",
                place)
            .adopting(
                new JavaMember(member.className(), member.constant(), List.copyOf(converted)));
    if (draft.isWide()) {
      throw new Fault(
          place,
          "%s has too many components: generated code passes at most %s, and a long or double counts as two"
              .formatted(member.className(), Operator.NARROW));
    }
    return draft;
  }

  private static void checkName(String name, String className, Span place) {
    if (!Alphabet.isName(name) || name.codePoints().count() > Limits.NAME_LENGTH) {
      throw new Fault(
          place,
          "a name in %s is none that a spec can have: it has an invisible character, or more than %s"
              .formatted(className, Limits.NAME_LENGTH));
    }
  }

  /** A {@code sort} line for the type wins over a {@code type} line, and that over a new sort. */
  private Sort sort(JavaTypes.Element type, String reason, Span place) {
    if (type.literals().isPresent()) {
      return scope.javaType(type.literals().get(), place);
    }
    List<Sort> known =
        scope
            .sorts()
            .filter(
                sort -> sort.javaClass().filter(it -> it.name().equals(type.text())).isPresent())
            .toList();
    if (!known.isEmpty()) {
      return known.stream().filter(Sort::isAdopted).findFirst().orElse(known.get(0));
    }
    Sort sort =
        new Sort(
            freeName(type),
            "",
            place,
            type.isClosed() ? Optional.empty() : Optional.of(LiteralType.OBJECT),
            Optional.of(new Sort.JavaClass(type.text(), place)),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    scope.declareSort(sort, place);
    if (type.isClosed()) {
      reasons.put(sort, reason);
      pending.add(sort);
    }
    return sort;
  }

  private String freeName(JavaTypes.Element type) {
    String name =
        isTaken(type.title()) ? outerName(type.text()) + "_" + type.title() : type.title();
    while (isTaken(name)) {
      name += "_";
    }
    return name;
  }

  private boolean isTaken(String name) {
    return Scope.isJavaType(name) || scope.sorts().anyMatch(sort -> sort.name().equals(name));
  }
}
