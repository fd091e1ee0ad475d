package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.numeral.RuleDomain;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;

/** The test by which a normaliser hands operands outside a {@link RuleDomain} to the arithmetic. */
final class HandOver {
  private final Operator operator;
  private final RuleDomain domain;
  private final ValuedTerms valued;
  private final JavaNames names;

  HandOver(Operator operator, ValuedTerms valued, JavaNames names) {
    this.operator = operator;
    this.domain = valued.view().domain(operator);
    this.valued = valued;
    this.names = names;
  }

  /** The body of the operator's public method, given the statements that call its rules. */
  CodeBlock before(CodeBlock rules) {
    CodeBlock arithmetic =
        PublicMethods.returning(
            CodeBlock.of(
                "$T.$N($L)",
                names.arithmetic(),
                names.method(operator),
                operator.parameters().stream()
                    .map(this::variable)
                    .collect(CodeBlock.joining(", "))));
    List<CodeBlock> cases = cases();
    if (cases.isEmpty() || operator.operands().isEmpty()) {
      return cases.isEmpty() ? arithmetic : rules;
    }
    return CodeBlock.builder()
        .beginControlFlow("if (!($L))", CodeBlock.join(cases, "$W|| "))
        .add(arithmetic)
        .endControlFlow()
        .add(rules)
        .build();
  }

  /** The conditions, of which one must hold for the rules to be called. */
  private List<CodeBlock> cases() {
    CodeBlock spelled = forAll(each -> valued.call("isSpelled", each));
    if (domain.hasAllRoots()) {
      return List.of(spelled);
    }
    List<CodeBlock> cases = new ArrayList<>();
    if (domain.limit() > 0) {
      cases.add(
          forAll(each -> valued.call("isBelow", CodeBlock.of("$L, $L", each, domain.limit()))));
    }
    if (!domain.roots().isEmpty()) {
      CodeBlock roots =
          domain.roots().stream().map(this::hasRoots).collect(CodeBlock.joining("$W|| "));
      cases.add(CodeBlock.of("$L$W&& ($L)", spelled, roots));
    }
    return cases;
  }

  private CodeBlock forAll(Function<CodeBlock, CodeBlock> test) {
    return operator.operands().stream()
        .map(this::variable)
        .map(test)
        .collect(CodeBlock.joining(" && "));
  }

  private CodeBlock hasRoots(List<Operator> roots) {
    return IntStream.range(0, roots.size())
        .mapToObj(
            i ->
                CodeBlock.of(
                    "$L instanceof $T",
                    variable(operator.operands().get(i)),
                    names.of(roots.get(i))))
        .collect(CodeBlock.joining(" && "));
  }

  private CodeBlock variable(Parameter parameter) {
    return CodeBlock.of("$N", names.variables(operator).get(parameter));
  }
}
