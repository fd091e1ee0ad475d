package org.ddrs.generator.internal.front.resolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.front.read.Formula;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * Resolves a spec after each of its ancestors in turn. A file sees only its own and inherited
 * names, but every file sees the params as the most derived spec sets them.
 */
public final class Resolver {
  private final Diagnostics diagnostics;
  private final Scope scope = new Scope();
  private final Budget budget = new Budget();
  private final Map<String, Formula> settings = new HashMap<>();
  private final Map<String, Span> tags = new HashMap<>();
  private final OperatorResolver operators;
  private final List<Rule> rules = new ArrayList<>();
  private List<Production> normalForms = List.of();

  private Resolver(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.operators = new OperatorResolver(scope, diagnostics);
  }

  /** Takes a spec and its ancestors, parents first. The result is empty if any fault was found. */
  public static Optional<Spec> resolve(List<SpecFile> lineage, Diagnostics diagnostics) {
    int before = diagnostics.reports();
    Resolver resolver = new Resolver(diagnostics);
    for (SpecFile file : lineage) {
      file.header().settings().forEach(s -> resolver.settings.put(s.name().text(), s.value()));
    }
    lineage.forEach(resolver::add);
    SpecFile.Header header = lineage.get(lineage.size() - 1).header();
    Signature signature = resolver.scope.signature();
    lineage.forEach(file -> StrayComments.explain(file, signature.syntax(), diagnostics));

    Spec spec =
        new Spec(
            header.name().text(),
            header.comment(),
            header.name(),
            signature,
            Map.copyOf(resolver.scope.variables()),
            resolver.scope.param(ArithmeticResolver.RADIX),
            resolver.normalForms,
            List.copyOf(resolver.rules),
            List.of(),
            List.of(),
            List.of());
    boolean wholeFiles = lineage.stream().allMatch(file -> file.unreadable().isEmpty());
    if (signature.declaredSorts().isEmpty() && wholeFiles && diagnostics.reports() == before) {
      diagnostics.error(header.name(), "spec " + spec.name() + " declares no sort");
    }
    return diagnostics.reports() == before ? Optional.of(spec) : Optional.empty();
  }

  private void add(SpecFile file) {
    scope.startFile(file.unreadable());
    Set<String> set = new HashSet<>();
    diagnostics.forEach(file.header().settings(), setting -> checkSetting(setting.name(), set));
    diagnostics.forEach(file.params(), this::declareParam);
    diagnostics.forEach(file.sorts(), line -> scope.declareSort(line.name(), line.comment()));
    operators.declare(file.operators());
    diagnostics.forEach(file.variables(), this::declareVariables);
    if (file.productions().isEmpty() && file.schemes().isEmpty()) {
      return;
    }
    Context context = new Context(scope, scope.signature(), scope.variables(), budget, diagnostics);
    if (!file.productions().isEmpty()) {
      normalForms = new GrammarResolver(context).resolve(file.productions());
    }
    SchemeResolver schemes = new SchemeResolver(context);
    diagnostics.forEach(file.schemes(), line -> rules.addAll(schemes.resolve(line, tags)));
  }

  private void checkSetting(Span name, Set<String> set) {
    if (scope.param(name.text()).isEmpty()) {
      throw scope.unknown(
          name, "unknown param '" + name.text() + "': the parent has none", scope.paramNames());
    }
    if (!set.add(name.text())) {
      throw new Fault(name, "param " + name.text() + " is set twice");
    }
  }

  private void declareParam(SpecFile.Binding binding) {
    ArithmeticResolver arithmetic = new ArithmeticResolver(scope, Set.of());
    try {
      BigInteger value = arithmetic.constant(binding.value());
      Formula setting = settings.get(binding.name().text());
      scope.declareParam(binding.name(), setting == null ? value : arithmetic.constant(setting));
    } catch (Fault fault) {
      scope.markUnreadable(binding.name().text());
      throw fault;
    }
  }

  private void declareVariables(SpecFile.VariableLine line) {
    Sort sort = scope.sort(line.sort(), diagnostics);
    diagnostics.forEach(line.names(), name -> scope.declareVariable(name, sort));
  }
}
