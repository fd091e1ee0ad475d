package org.ddrs.generator.internal.resolve;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.read.SExpression;
import org.ddrs.generator.internal.read.SExpression.Atom;
import org.ddrs.generator.internal.read.SExpression.Group;
import org.ddrs.generator.internal.read.SExpressionReader;
import org.ddrs.generator.internal.source.Diagnostics;
import org.ddrs.generator.internal.source.Fault;
import org.ddrs.generator.internal.source.Limits;
import org.ddrs.generator.internal.source.SourceFile;
import org.ddrs.generator.internal.source.Span;
import org.ddrs.generator.internal.spec.Operator;
import org.ddrs.generator.internal.spec.Parameter;
import org.ddrs.generator.internal.spec.Rule;
import org.ddrs.generator.internal.spec.Signature;
import org.ddrs.generator.internal.spec.Sort;
import org.ddrs.generator.internal.spec.Spec;
import org.ddrs.runtime.Characters;

/** Makes a spec of an ARI file in the format TRS or MSTRS. */
public final class AriResolver {
  private static final String START = "an ARI file starts with '(format TRS)' or '(format MSTRS)'";

  private final Diagnostics diagnostics;
  private final boolean isSorted;
  private final Map<String, Sort> sorts = new LinkedHashMap<>();
  private final Map<String, Operator> operators = new LinkedHashMap<>();

  private AriResolver(boolean isSorted, Diagnostics diagnostics) {
    this.isSorted = isSorted;
    this.diagnostics = diagnostics;
  }

  /** The result is empty if any fault was found. */
  public static Optional<Spec> resolve(String name, SourceFile file, Diagnostics diagnostics) {
    int before = diagnostics.reports();
    try {
      List<SExpression> entries =
          SExpressionReader.read(file).stream().filter(e -> !is(e, "meta-info")).toList();
      if (entries.isEmpty()) {
        throw new Fault(new Span(file, 0, 0), "the file is empty; " + START);
      }
      AriResolver resolver = new AriResolver(isSorted(entries.get(0)), diagnostics);
      Span header = entries.get(0).span();
      List<SExpression> body = entries.subList(1, entries.size());
      Signature signature = resolver.declare(header, body);
      if (diagnostics.reports() == before) {
        List<Rule> rules = AriRules.resolve(only("rule", body), resolver.operators, diagnostics);
        return Optional.of(new Spec(name, "", header, signature, List.of(), rules))
            .filter(spec -> diagnostics.reports() == before);
      }
    } catch (Fault fault) {
      fault.reportTo(diagnostics);
    }
    return Optional.empty();
  }

  private static boolean isSorted(SExpression header) {
    if (!is(header, "format")) {
      throw new Fault(header.span(), START);
    }
    List<SExpression> items = ((Group) header).items();
    Atom format = atom(items.size() > 1 ? items.get(1) : header, START);
    if (!Set.of("TRS", "MSTRS").contains(format.name())) {
      throw new Fault(
          format.span(), "the format " + format.name() + " is not supported; TRS and MSTRS are");
    }
    arguments((Group) header, 1, START);
    return format.name().equals("MSTRS");
  }

  private Signature declare(Span header, List<SExpression> body) {
    for (SExpression entry : body) {
      if (!is(entry, "fun") && !is(entry, "rule") && !(isSorted && is(entry, "sort"))) {
        String kinds = (isSorted ? "'(sort ...)', " : "") + "'(fun ...)' or '(rule ...)'";
        diagnostics.error(entry.span(), "expected " + kinds);
      }
    }
    if (isSorted) {
      diagnostics.forEach(only("sort", body), this::declareSort);
    } else {
      sorts.put("", new Sort("Term", "", header));
    }
    if (sorts.isEmpty()) {
      throw new Fault(header, "the file declares no sort");
    }
    List<Group> functions = only("fun", body);
    ForeignNames names =
        new ForeignNames(
            functions.stream()
                .flatMap(entry -> entry.items().stream().skip(1).limit(1))
                .flatMap(name -> name instanceof Atom atom ? Stream.of(atom.name()) : Stream.of())
                .toList());
    diagnostics.forEach(functions, entry -> declareFunction(entry, names));
    return new Signature(List.copyOf(sorts.values()), List.copyOf(operators.values()));
  }

  private void declareSort(Group entry) {
    String shape = "a sort reads '(sort Name)'";
    Atom name = atom(arguments(entry, 1, shape).get(0), shape);
    if (name.name().length() > Limits.NAME_LENGTH) {
      throw new Fault(name.span(), "a name has at most " + Limits.NAME_LENGTH + " characters");
    }
    if (sorts.putIfAbsent(name.name(), new Sort(name.name(), "", name.span())) != null) {
      throw new Fault(name.span(), "sort " + name.name() + " is declared twice");
    }
  }

  private void declareFunction(Group entry, ForeignNames names) {
    String shape =
        "a function reads " + (isSorted ? "'(fun f (-> A B Result))'" : "'(fun f ARITY)'");
    List<SExpression> parts = arguments(entry, 2, shape);
    Atom name = atom(parts.get(0), shape);
    List<Sort> type = type(parts.get(1), shape);
    int arity = type.size() - 1;
    if (arity > Limits.ARITY) {
      throw new Fault(name.span(), "a function has at most " + Limits.ARITY + " arguments");
    }
    Operator operator =
        new Operator(
            names.name(name.name()),
            IntStream.range(0, arity)
                .<Parameter>mapToObj(i -> new Parameter.Operand("x" + (i + 1), type.get(i)))
                .toList(),
            type.get(arity),
            ForeignNames.notation(name.name(), arity),
            Optional.empty(),
            "",
            name.span());
    if (operators.putIfAbsent(name.name(), operator) != null) {
      throw new Fault(name.span(), name.name() + " is declared twice");
    }
  }

  /** The sorts of the arguments, and then that of the result. */
  private List<Sort> type(SExpression type, String shape) {
    if (!isSorted) {
      String arity = atom(type, shape).name();
      if (!arity.matches("[0-9]{1,9}")) {
        throw new Fault(type.span(), shape);
      }
      return Collections.nCopies(Integer.parseInt(arity) + 1, requireNonNull(sorts.get("")));
    }
    List<SExpression> names =
        is(type, "->") && type instanceof Group arrow && arrow.items().size() > 1
            ? arrow.items().subList(1, arrow.items().size())
            : List.of(type);
    return names.stream().map(name -> sort(atom(name, shape))).toList();
  }

  private Sort sort(Atom name) {
    Sort sort = sorts.get(name.name());
    if (sort == null) {
      throw new Fault(name.span(), "unknown sort " + Characters.quote(name.name()));
    }
    return sort;
  }

  /** What follows the keyword of an entry. An attribute changes the meaning, so it is refused. */
  static List<SExpression> arguments(Group entry, int count, String shape) {
    List<SExpression> arguments = entry.items().subList(1, entry.items().size());
    if (arguments.size() > count
        && arguments.get(count) instanceof Atom attribute
        && attribute.name().startsWith(":")) {
      throw new Fault(attribute.span(), "the attribute " + attribute.name() + " is not supported");
    }
    if (arguments.size() != count) {
      throw new Fault(entry.span(), shape);
    }
    return arguments;
  }

  static Atom atom(SExpression expression, String otherwise) {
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
