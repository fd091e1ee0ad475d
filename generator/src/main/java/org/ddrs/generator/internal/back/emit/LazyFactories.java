package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.math.BigInteger;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.analysis.numeral.Coverage;
import org.ddrs.generator.internal.analysis.numeral.NumeralTable;
import org.ddrs.generator.internal.analysis.numeral.ProvedView;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LazyNumerals;
import org.ddrs.runtime.Small;
import org.ddrs.runtime.Syntax;

/**
 * The members of the numerals class that make the terms of a proved view from their values. Where
 * the sign of a large number decides its root, that takes one test and one allocation.
 */
final class LazyFactories {
  private static final String DISPATCH = "lazy";

  private final Signature signature;
  private final ProvedView view;
  private final JavaNames names;
  private final Target target;

  LazyFactories(Signature signature, ProvedView view, JavaNames names, Target target) {
    this.signature = signature;
    this.view = view;
    this.names = names;
    this.target = target;
  }

  /** The term of a {@code long} or a {@code BigInteger} that is known to have a normal form. */
  static CodeBlock term(Sort sort, CodeBlock value, JavaNames names) {
    return CodeBlock.of("$T.$N($L)", names.numerals(), method(sort, names), value);
  }

  private static String method(Sort sort, JavaNames names) {
    return "termOf" + names.of(sort).simpleName();
  }

  private String field(Sort sort) {
    return "LAZY_" + names.of(sort).simpleName();
  }

  void addTo(TypeSpec.Builder type, List<Operator> constructors) {
    for (Sort sort : signature.declaredSorts()) {
      type.addField(source(sort)).addMethod(ofLong(sort)).addMethod(ofBigInteger(sort));
    }
    type.addMethods(
        new Dispatcher(signature)
            .methods(
                DISPATCH,
                constructors.stream().filter(ValuedTerms::hasLazyForm).toList(),
                List.of(),
                operator ->
                    CodeBlock.of(
                        "new $T(($T) arguments[0],$W(long) arguments[1],$W($T) arguments[2])",
                        names.of(operator),
                        target.runtime(LazyNumerals.class),
                        BigInteger.class)));
  }

  private FieldSpec source(Sort sort) {
    Coverage coverage = view.coverage(sort);
    return FieldSpec.builder(
            target.runtime(LazyNumerals.class),
            field(sort),
            Modifier.PRIVATE,
            Modifier.STATIC,
            Modifier.FINAL)
        .initializer(
            "NUMERALS.lazy($S, $L, $L, $L)",
            sort.name(),
            Callback.of(
                target.runtime(Syntax.Algebra.class),
                "apply",
                Dispatcher.PARAMETERS,
                CodeBlock.of("$T.$N(operator, arguments)", names.numerals(), DISPATCH)),
            coverage.positives(),
            coverage.negatives())
        .build();
  }

  private MethodSpec ofLong(Sort sort) {
    MethodSpec.Builder method = factory(sort).addParameter(long.class, "value");
    NumeralTable table = view.table(sort);
    CodeBlock value = CodeBlock.of("value, null");
    table
        .positive()
        .ifPresent(root -> lazyIf(method, CodeBlock.of("value >= $LL", least(root)), root, value));
    table
        .negative()
        .ifPresent(
            root ->
                lazyIf(
                    method,
                    CodeBlock.of("value <= -$LL && value != $L", least(root), none()),
                    root,
                    value));
    return otherwise(method, sort);
  }

  private MethodSpec ofBigInteger(Sort sort) {
    MethodSpec.Builder method =
        factory(sort)
            .addParameter(BigInteger.class, "value")
            .beginControlFlow("if (value.bitLength() < $T.SIZE)", Long.class)
            .addStatement("return $N(value.longValue())", method(sort, names))
            .endControlFlow();
    NumeralTable table = view.table(sort);
    CodeBlock value = CodeBlock.of("$L, value", none());
    table
        .positive()
        .ifPresent(root -> lazyIf(method, CodeBlock.of("value.signum() > 0"), root, value));
    table
        .negative()
        .ifPresent(root -> lazyIf(method, CodeBlock.of("value.signum() < 0"), root, value));
    return otherwise(method, sort);
  }

  private MethodSpec.Builder factory(Sort sort) {
    return MethodSpec.methodBuilder(method(sort, names))
        .addJavadoc("The term of a number that has a normal form.\n")
        .addModifiers(Modifier.STATIC)
        .returns(names.of(sort));
  }

  private void lazyIf(
      MethodSpec.Builder method, CodeBlock test, NumeralTable.Root root, CodeBlock value) {
    method
        .beginControlFlow("if ($L)", test)
        .addStatement(
            "return new $T($N, $L)",
            names.of(root.operator()),
            field(root.operator().sort()),
            value)
        .endControlFlow();
  }

  private MethodSpec otherwise(MethodSpec.Builder method, Sort sort) {
    return method.addStatement("return ($T) $N.term(value)", names.of(sort), field(sort)).build();
  }

  private static long least(NumeralTable.Root root) {
    return Math.max(root.least(), LazyNumerals.LEAST);
  }

  private CodeBlock none() {
    return CodeBlock.of("$T.NONE", target.runtime(Small.class));
  }
}
