package org.ddrs.generator.internal.front.resolve;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.front.read.SpecFile.OperatorLine;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.JavaMember;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Syntax;

/**
 * Declares the operators of the application's records and constants. Each takes its notation and
 * meaning from an {@code op} line, if any file of the spec has one for it. One whose name is taken
 * is named {@code Class_name}, and is still written by the plain name where sorts tell it apart.
 */
final class AdoptedOperators {
  private final Scope scope;
  private final Notations notations;
  private final OperatorResolver resolver;
  private final Diagnostics diagnostics;
  private final List<OperatorLine> lines;
  private final Set<OperatorLine> taken = Collections.newSetFromMap(new IdentityHashMap<>());

  AdoptedOperators(
      List<SpecFile> files,
      Scope scope,
      Notations notations,
      OperatorResolver resolver,
      Diagnostics diagnostics) {
    this.lines = files.stream().flatMap(file -> file.operators().stream()).toList();
    this.scope = scope;
    this.notations = notations;
    this.resolver = resolver;
    this.diagnostics = diagnostics;
  }

  /** The lines of a file that are for no record or constant. */
  List<OperatorLine> others(SpecFile file) {
    return file.operators().stream().filter(line -> !taken.contains(line)).toList();
  }

  /** Takes the drafts of one file. */
  void declare(List<Operator> drafts) {
    List<Optional<OperatorLine>> own = drafts.stream().map(this::takeLine).toList();
    resolver.expect(own.stream().flatMap(Optional::stream).toList());
    List<OperatorLine> others = lines.stream().filter(line -> !taken.contains(line)).toList();
    for (int i = 0; i < drafts.size(); i++) {
      Operator draft = drafts.get(i);
      Optional<OperatorLine> line =
          own.get(i).filter(found -> diagnostics.passes(() -> check(found, draft)));
      if (line.isEmpty()) {
        own.get(i).ifPresent(resolver::markNotationUnreadable);
      }
      String wish = line.map(found -> found.name().text()).orElse(draft.name());
      String name = freeName(wish, draft, others);
      diagnostics.passes(
          () -> {
            scope.claim(name, draft.span(), "the operator of " + describe(draft));
            line.ifPresentOrElse(
                found -> resolver.declare(found, name, declared -> adopt(declared, draft)),
                () -> declarePlain(draft, name, others));
          });
    }
  }

  private Optional<OperatorLine> takeLine(Operator draft) {
    List<OperatorLine> free =
        lines.stream()
            .filter(line -> line.kind() == OperatorKind.Ruled.OP && !taken.contains(line))
            .filter(line -> line.sort().text().equals(draft.sort().name()))
            .toList();
    Optional<OperatorLine> found =
        List.of(qualified(draft), draft.name()).stream()
            .flatMap(name -> free.stream().filter(line -> line.name().text().equals(name)))
            .findFirst();
    found.ifPresent(taken::add);
    return found;
  }

  private static String qualified(Operator draft) {
    JavaMember java = draft.member().orElseThrow();
    String path = java.className() + java.constant().map(constant -> "." + constant).orElse("");
    return AdoptedSorts.outerName(path) + "_" + draft.name();
  }

  private static String describe(Operator draft) {
    JavaMember java = draft.member().orElseThrow();
    return java.constant()
        .map(constant -> "the constant " + java.className() + "." + constant)
        .orElse("the record " + java.className());
  }

  private String freeName(String wish, Operator draft, List<OperatorLine> others) {
    String name = isTaken(wish, others) ? qualified(draft) : wish;
    while (isTaken(name, others)) {
      name += "_";
    }
    return name;
  }

  /** An op of an adopted sort is refused when its turn comes, and so takes no name. */
  private boolean isTaken(String name, List<OperatorLine> others) {
    return scope.hasOperatorOrParam(name)
        || others.stream().anyMatch(line -> line.name().text().equals(name) && !isRefused(line))
        || others.stream().anyMatch(line -> startsWith(line, name));
  }

  private boolean isRefused(OperatorLine line) {
    return line.kind() == OperatorKind.Ruled.OP
        && scope.sorts().anyMatch(it -> it.isAdopted() && it.name().equals(line.sort().text()));
  }

  private static boolean startsWith(OperatorLine line, String symbol) {
    return !line.written().isEmpty()
        && line.written().get(0).text().equals(symbol)
        && line.formals().stream().noneMatch(formal -> formal.name().text().equals(symbol));
  }

  private void declarePlain(Operator draft, String name, List<OperatorLine> others) {
    Operator shared = copy(draft, name, draft.notation());
    boolean isFree =
        scope.param(draft.name()).isEmpty()
            && others.stream().noneMatch(line -> startsWith(line, draft.name()));
    if (isFree && notations.add(shared).isEmpty()) {
      scope.add(shared);
      return;
    }
    String own = name.equals(draft.name()) ? freeName(name, draft, others) : name;
    if (!own.equals(name)) {
      scope.claim(own, draft.span(), "the operator of " + describe(draft));
    }
    Operator apart = copy(draft, own, Syntax.call(own, draft.arity()));
    scope.add(apart);
    Optional<Operator> rival = notations.add(apart);
    if (rival.isPresent()) {
      throw Notations.clash(draft.span(), describe(draft), apart, rival.get());
    }
  }

  private static Operator copy(Operator draft, String name, Notation notation) {
    return new Operator(
            name, draft.parameters(), draft.sort(), notation, Optional.empty(), "", draft.span())
        .adopting(draft.member().orElseThrow());
  }

  private void check(OperatorLine line, Operator draft) {
    if (!line.laws().isEmpty()) {
      throw new Fault(
          line.laws().get(0),
          "%s keeps its operands as they are given, and so can have no laws"
              .formatted(describe(draft)));
    }
    if (line.isPrivate() || line.isMemo()) {
      throw new Fault(
          line.name(),
          "an op line for %s only adds a notation or a meaning; for a %s operator, write 'fun'"
              .formatted(describe(draft), line.isPrivate() ? "private" : "memo"));
    }
    if (!line.name().file().equals(draft.span().file()) && startsWith(line, line.name().text())) {
      throw new Fault(
          NotationResolver.span(line),
          "a notation that starts with the operator's name would change how the rules of %s are read; give it there"
              .formatted(draft.span().file().name()));
    }
    List<String> sorts =
        line.formals().stream()
            .map(each -> each.sort().map(it -> it.text().replaceAll("\\s", "")).orElse(""))
            .toList();
    if (!sorts.equals(draft.operands().stream().map(each -> each.sort().name()).toList())) {
      throw new Fault(
          line.name(),
          "the parameters must agree with %s, which has %s"
              .formatted(
                  describe(draft),
                  draft.arity() == 0
                      ? "none"
                      : draft.operands().stream()
                          .map(each -> each.name() + ": " + each.sort().name())
                          .collect(Collectors.joining(", ", "(", ")"))));
    }
  }

  /** What a line has declared, with the names of the components for those of its parameters. */
  private static Operator adopt(Operator declared, Operator draft) {
    Map<String, String> names = new HashMap<>();
    List<Parameter> formals = declared.parameters();
    for (int i = 0; i < formals.size(); i++) {
      names.put(formals.get(i).name(), draft.parameters().get(i).name());
    }
    return new Operator(
            declared.name(),
            draft.parameters(),
            draft.sort(),
            declared.notation(),
            declared.meaning().map(meaning -> rename(meaning, names)),
            declared.comment(),
            declared.span())
        .promising(declared.contract())
        .adopting(draft.member().orElseThrow());
  }

  private static Arithmetic rename(Arithmetic meaning, Map<String, String> names) {
    return meaning.<Arithmetic>match(
        literal -> literal,
        name -> new Arithmetic.Name(names.getOrDefault(name.name(), name.name())),
        binary ->
            new Arithmetic.Binary(
                binary.operation(), rename(binary.left(), names), rename(binary.right(), names)));
  }
}
