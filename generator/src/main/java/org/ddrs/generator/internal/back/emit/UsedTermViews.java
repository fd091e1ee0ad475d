package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.model.spec.JavaMember;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.runtime.UsedTerms;

/** The part of a syntax class that lets the runtime walk terms that are none of its nodes. */
final class UsedTermViews {
  static final String FIELD = "USED";

  private final Signature signature;
  private final JavaNames names;
  private final ClassName views;
  private final TermClasses terms;
  private final List<Operator> constructors;

  UsedTermViews(Signature signature, JavaNames names, Target target, TermClasses terms) {
    this.signature = signature;
    this.names = names;
    this.views = target.runtime(UsedTerms.class);
    this.terms = terms;
    this.constructors =
        signature.declaredOperators().stream()
            .filter(each -> terms.hasClass(each) && names.used().isForeign(each.sort()))
            .toList();
  }

  /** Adds members, and statements to an initialiser that has all the {@code operators}. */
  void addTo(TypeSpec.Builder type, CodeBlock.Builder initialiser) {
    if (signature.sorts().stream().noneMatch(names.used()::isForeign)) {
      return;
    }
    TypeSpec opener =
        TypeSpec.anonymousClassBuilder("")
            .superclass(views)
            .addMethod(
                TermClasses.override("arguments", ArrayTypeName.of(Object.class))
                    .addParameter(int.class, "operator")
                    .addParameter(Object.class, "term")
                    .addStatement("return ($1T[]) open(operator, new $1T[] {term})", Object.class)
                    .build())
            .build();
    type.addField(
            FieldSpec.builder(views, FIELD, Modifier.STATIC, Modifier.FINAL)
                .initializer("$L", opener)
                .build())
        .addMethods(
            new Dispatcher(signature).methods("open", constructors, List.of(), this::arguments));
    initialiser.addStatement("$N.serve(operators)", FIELD);
    List<List<Operator>> groups = Dispatcher.groups(constructors);
    for (int i = 0; i < groups.size(); i++) {
      MethodSpec.Builder method =
          MethodSpec.methodBuilder("addClasses" + (i + 1))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC);
      groups
          .get(i)
          .forEach(
              each ->
                  method.addStatement("$N.add($L, $L)", FIELD, signature.ordinal(each), key(each)));
      type.addMethod(method.build());
      initialiser.addStatement("$N()", method.build());
    }
  }

  private CodeBlock key(Operator constructor) {
    return constructor.member().flatMap(JavaMember::constant).isPresent()
        ? terms.construct(constructor, CodeBlock.of(""))
        : CodeBlock.of("$T.class", names.of(constructor));
  }

  /** A component of a record is not unboxed, since it may be null. */
  private CodeBlock argument(Operator constructor, CodeBlock term, int place) {
    return constructor.member().isPresent()
        ? CodeBlock.of("$L.$L()", term, constructor.parameters().get(place).name())
        : terms.storage(constructor).read(term, place);
  }

  private CodeBlock arguments(Operator constructor) {
    CodeBlock term = CodeBlock.of("(($T) arguments[0])", names.of(constructor));
    return CodeBlock.of(
        "new $T[] {$L}",
        Object.class,
        IntStream.range(0, constructor.arity())
            .mapToObj(place -> argument(constructor, term, place))
            .collect(CodeBlock.joining(",$W")));
  }
}
