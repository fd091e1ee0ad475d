package org.ddrs.generator.internal.front.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.front.foreign.SExpression.Group;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.Suggestion;
import org.jspecify.annotations.Nullable;

/** Makes a spec of an ARI file in the format TRS, MSTRS or ETRS. */
public final class AriReader {
  private static final String START =
      "an ARI file starts with '(format TRS)', '(format MSTRS)' or '(format ETRS)'";

  private final Diagnostics diagnostics;
  private final List<SExpression> sorts = new ArrayList<>();
  private final List<SExpression> functions = new ArrayList<>();
  private final List<SExpression> rules = new ArrayList<>();
  private @Nullable Span header;
  private boolean isSorted;
  private boolean hasTheories;
  private Declarations declarations = new Declarations();

  private AriReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Reports the faults that it can recover from, and throws a {@link Fault} for any other. */
  public static Spec read(String name, SourceFile file, Diagnostics diagnostics) {
    AriReader reader = new AriReader(diagnostics);
    diagnostics.require(
        () -> {
          SExpressionReader.forEach(file, reader::add);
          reader.declare();
        });
    if (reader.header == null) {
      throw new Fault(file.at(0), "the file is empty; " + START);
    }
    SpecBuilder spec = new SpecBuilder(reader.declarations, diagnostics);
    reader.rules.forEach(entry -> spec.add(number -> equation(entry, number), Optional.empty()));
    return spec.build(name, reader.header);
  }

  private void add(SExpression entry) {
    if (header == null) {
      header = entry.span();
      String format = format(entry);
      isSorted = format.equals("MSTRS");
      hasTheories = format.equals("ETRS");
      declarations = isSorted ? declarations : Declarations.unsorted(header);
    } else if (is(entry, "fun")) {
      functions.add(entry);
    } else if (isSorted && is(entry, "sort")) {
      sorts.add(entry);
    } else if (is(entry, "rule")) {
      Limits.checkRules(rules.size() + 1, entry.span());
      rules.add(entry);
    } else if (diagnostics.isFull()) {
      throw Fault.consequence();
    } else {
      String kinds = (isSorted ? "'(sort ...)', " : "") + "'(fun ...)' or '(rule ...)'";
      Set<String> known = isSorted ? Set.of("sort", "fun", "rule") : Set.of("fun", "rule");
      diagnostics.error(entry.span(), "expected " + kinds + Suggestion.of(keyword(entry), known));
    }
  }

  private static String format(SExpression header) {
    if (!is(header, "format")) {
      throw new Fault(header.span(), START);
    }
    List<SExpression> items = header.items();
    Atom format = atom(items.size() > 1 ? items.get(1) : header, START);
    if (!Set.of("TRS", "MSTRS", "ETRS").contains(format.name())) {
      throw new Fault(
          format.span(),
          "the format " + Features.describe(format) + " is not supported; TRS, MSTRS and ETRS are");
    }
    arguments(header, 1, START);
    return format.name();
  }

  private void declare() {
    String shape = "a sort reads '(sort Name)'";
    diagnostics.forEach(
        sorts, entry -> declarations.addSort(atom(arguments(entry, 1, shape).get(0), shape)));
    diagnostics.forEach(functions, this::declareWithTheory);
  }

  /** The function is declared even if its theory is faulty, so that its uses are not reported. */
  private void declareWithTheory(SExpression entry) {
    List<SExpression> items = entry.items();
    if (items.size() < 4 || !items.get(3).span().text().equals(":theory")) {
      declareFunction(entry);
      return;
    }
    declareFunction(new Group(items.subList(0, 3), entry.span()));
    if (!hasTheories) {
      throw new Fault(items.get(3).span(), "the attribute :theory needs '(format ETRS)'");
    }
    String shape = "a function with a theory reads '(fun f 2 :theory AC)'";
    Atom theory = atom(arguments(entry, 4, shape).get(3), shape);
    declarations.addLaws(atom(items.get(1), shape), Theories.laws(theory));
  }

  private void declareFunction(SExpression entry) {
    String shape =
        "a function reads " + (isSorted ? "'(fun f (-> A B Result))'" : "'(fun f ARITY)'");
    List<SExpression> parts = arguments(entry, 2, shape);
    Atom name = atom(parts.get(0), shape);
    SExpression type = parts.get(1);
    if (!isSorted) {
      declarations.addFunction(name, atom(type, shape).arity(shape));
      return;
    }
    List<SExpression> names =
        is(type, "->") && type.items().size() > 1
            ? type.items().subList(1, type.items().size())
            : List.of(type);
    declarations.addFunction(
        name, names.stream().map(sort -> declarations.sort(atom(sort, shape))).toList());
  }

  private static Equation equation(SExpression entry, int number) {
    List<SExpression> sides = arguments(withoutCost(entry), 2, "a rule reads '(rule LEFT RIGHT)'");
    return new Equation(
        call(sides.get(0), number), call(sides.get(1), number), List.of(), entry.span());
  }

  /** A cost above 0 counts only towards complexity. A rule with cost 0 is relative. */
  private static SExpression withoutCost(SExpression rule) {
    List<SExpression> items = rule.items();
    boolean hasCost =
        items.size() == 5
            && items.get(3).span().text().equals(":cost")
            && items.get(4).span().text().matches("0*+[1-9][0-9]*");
    return hasCost ? new Group(items.subList(0, 3), rule.span()) : rule;
  }

  private static Call call(SExpression expression, int rule) {
    List<SExpression> items = expression instanceof Atom ? List.of(expression) : expression.items();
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
  private static List<SExpression> arguments(SExpression entry, int count, String shape) {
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

  private static boolean is(SExpression entry, String keyword) {
    return keyword(entry).equals(keyword);
  }

  /** The name after the opening bracket, or nothing. */
  private static String keyword(SExpression entry) {
    List<SExpression> items = entry.items();
    return !items.isEmpty() && items.get(0) instanceof Atom first ? first.name() : "";
  }
}
