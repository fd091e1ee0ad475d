package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;

/** The Java types of values, and the classes that a spec names. */
final class ValueTypes {
  private ValueTypes() {}

  /** Takes the class of each sort that is neither built in nor of lists. */
  static TypeName of(Sort sort, Function<Sort, ClassName> classes) {
    if (sort.isList()) {
      return ParameterizedTypeName.get(
          ClassName.get(List.class), of(sort.element().orElseThrow(), classes).box());
    }
    return sort.isBuiltIn() ? of(sort) : classes.apply(sort);
  }

  /** The class of a value, without any type arguments. */
  static TypeName erased(Sort type) {
    String text = type.javaClass().orElseThrow().name();
    while (text.contains("<")) {
      text = text.replaceAll("<[^<>]*>", "");
    }
    return TypeText.parse(text);
  }

  private static TypeName of(Sort sort) {
    return switch (sort.literals().orElseThrow()) {
      case STRING -> ClassName.get(String.class);
      case LONG -> TypeName.LONG;
      case BIG_INTEGER -> ClassName.get(BigInteger.class);
      case BOOLEAN -> TypeName.BOOLEAN;
      case INT -> TypeName.INT;
      case DOUBLE -> TypeName.DOUBLE;
      case CHAR -> TypeName.CHAR;
      case BIG_DECIMAL -> ClassName.get(BigDecimal.class);
      case OBJECT -> TypeText.parse(sort.javaClass().orElseThrow().name());
    };
  }

  /**
   * A class that the spec names. It is always written in full, since its simple name may be that of
   * any other, and since the name does not say where the package ends.
   */
  static ClassName external(String name) {
    return ClassName.get("", name);
  }

  /** The first names of the packages that are written in full, which nothing may obscure. */
  static Set<String> rootPackages(Signature signature, Target target, List<ClassName> used) {
    List<String> names = new ArrayList<>(List.of(target.runtimePackage()));
    used.forEach(normaliser -> names.add(normaliser.packageName()));
    signature
        .sorts()
        .forEach(
            sort ->
                sort.javaClass()
                    .ifPresent(type -> TypeText.roots(type.name()).forEach(names::add)));
    for (Operator operator : signature.declaredOperators()) {
      operator.member().ifPresent(member -> names.add(member.className()));
      if (operator.kind() instanceof OperatorKind.Extern extern) {
        names.add(extern.className());
      }
    }
    return names.stream().map(name -> name.replaceFirst("\\..*", "")).collect(Collectors.toSet());
  }
}
