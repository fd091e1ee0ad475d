package org.ddrs.generator.internal.front.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.front.foreign.SExpression.Group;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Spec;

/** Makes a spec of an ARI file in the format TRS or MSTRS. */
public final class AriReader {
  private static final String START = "an ARI file starts with '(format TRS)' or '(format MSTRS)'";

  private final boolean isSorted;
  private final Declarations declarations;

  private AriReader(SExpression header) {
    this.isSorted = isSorted(header);
    this.declarations = isSorted ? new Declarations() : Declarations.unsorted(header.span());
  }

  /** Reports the faults that it can pass over, and throws a {@link Fault} for any other. */
  public static Spec read(String name, SourceFile file, Diagnostics diagnostics) {
    List<SExpression> entries =
        SExpressionReader.read(file).stream().filter(e -> !is(e, "meta-info")).toList();
    if (entries.isEmpty()) {
      throw new Fault(new Span(file, 0, 0), "the file is empty; " + START);
    }
    AriReader reader = new AriReader(entries.get(0));
    List<SExpression> body = entries.subList(1, entries.size());
    diagnostics.require(() -> reader.declare(body, diagnostics));
    SpecBuilder spec = new SpecBuilder(reader.declarations, diagnostics);
    only("rule", body)
        .forEach(entry -> spec.add(() -> equation(entry, spec.number()), Optional.empty()));
    return spec.build(name, entries.get(0).span());
  }

  private static boolean isSorted(SExpression header) {
    if (!is(header, "format")) {
      throw new Fault(header.span(), START);
    }
    List<SExpression> items = ((Group) header).items();
    Atom format = atom(items.size() > 1 ? items.get(1) : header, START);
    if (!Set.of("TRS", "MSTRS").contains(format.name())) {
      throw new Fault(
          format.span(),
          "the format " + Features.describe(format) + " is not supported; TRS and MSTRS are");
    }
    arguments((Group) header, 1, START);
    return format.name().equals("MSTRS");
  }

  private void declare(List<SExpression> body, Diagnostics diagnostics) {
    for (SExpression entry : body) {
      if (!is(entry, "fun") && !is(entry, "rule") && !(isSorted && is(entry, "sort"))) {
        String kinds = (isSorted ? "'(sort ...)', " : "") + "'(fun ...)' or '(rule ...)'";
        diagnostics.error(entry.span(), "expected " + kinds);
      }
    }
    if (isSorted) {
      String shape = "a sort reads '(sort Name)'";
      diagnostics.forEach(
          only("sort", body),
          entry -> declarations.addSort(atom(arguments(entry, 1, shape).get(0), shape)));
    }
    diagnostics.forEach(only("fun", body), this::declareFunction);
  }

  private void declareFunction(Group entry) {
    String shape =
        "a function reads " + (isSorted ? "'(fun f (-> A B Result))'" : "'(fun f ARITY)'");
    List<SExpression> parts = arguments(entry, 2, shape);
    Atom name = atom(parts.get(0), shape);
    SExpression type = parts.get(1);
    if (!isSorted) {
      declarations.addFunction(name, atom(type, shape).arity(shape));
      return;
    }
    List<SExpression> sorts =
        is(type, "->") && type instanceof Group arrow && arrow.items().size() > 1
            ? arrow.items().subList(1, arrow.items().size())
            : List.of(type);
    declarations.addFunction(
        name, sorts.stream().map(sort -> declarations.sort(atom(sort, shape))).toList());
  }

  private static Equation equation(Group entry, int number) {
    List<SExpression> sides = arguments(entry, 2, "a rule reads '(rule LEFT RIGHT)'");
    return new Equation(
        call(sides.get(0), number), call(sides.get(1), number), List.of(), entry.span());
  }

  private static Call call(SExpression expression, int rule) {
    List<SExpression> items =
        expression instanceof Group group ? group.items() : List.of(expression);
    if (items.isEmpty() || !(items.get(0) instanceof Atom head)) {
      throw RuleResolver.fault(rule, expression.span(), "expected a name after this bracket");
    }
    List<Call> arguments = new ArrayList<>();
    for (SExpression argument : items.subList(1, items.size())) {
      arguments.add(call(argument, rule));
    }
    return new Call(head, arguments, expression.span());
  }

  /** What follows the keyword of an entry. An attribute changes the meaning, so it is refused. */
  private static List<SExpression> arguments(Group entry, int count, String shape) {
    List<SExpression> arguments = entry.items().subList(1, entry.items().size());
    if (arguments.size() > count
        && arguments.get(count) instanceof Atom attribute
        && attribute.name().startsWith(":")) {
      throw new Fault(
          attribute.span(), "the attribute " + Features.describe(attribute) + " is not supported");
    }
    if (arguments.size() != count) {
      throw new Fault(entry.span(), shape);
    }
    return arguments;
  }

  private static Atom atom(SExpression expression, String otherwise) {
    if (expression instanceof Atom atom) {
      return atom;
    }
    throw new Fault(expression.span(), otherwise);
  }

  private static List<Group> only(String keyword, List<SExpression> entries) {
    return entries.stream().filter(entry -> is(entry, keyword)).map(Group.class::cast).toList();
  }

  private static boolean is(SExpression entry, String keyword) {
    return entry instanceof Group group
        && !group.items().isEmpty()
        && group.items().get(0) instanceof Atom first
        && first.name().equals(keyword);
  }
}
