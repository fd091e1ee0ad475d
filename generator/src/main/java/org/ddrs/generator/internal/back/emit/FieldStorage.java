package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Hole;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.runtime.Enumerated;
import org.ddrs.runtime.Node;
import org.ddrs.runtime.Valued;

/**
 * Stores each argument of a constructor in a field. The terms of a constant, and of an interned
 * family, are made in advance.
 *
 * @param code the number of a constant that can be packed into a word
 * @param holes the places whose fields are not final
 * @param valued present in a proved view
 */
record FieldStorage(
    Operator operator,
    OptionalInt code,
    Optional<Range> interned,
    Set<Integer> holes,
    Optional<ValuedTerms> valued,
    JavaNames names,
    Target target)
    implements Storage {
  @Override
  public CodeBlock construct(CodeBlock arguments) {
    ClassName type = names.of(operator);
    return operator.arity() == 0
        ? CodeBlock.of("$T.INSTANCE", type)
        : CodeBlock.of(interned.isPresent() ? "$T.of($L)" : "new $T($L)", type, arguments);
  }

  @Override
  public CodeBlock read(CodeBlock term, int place) {
    return CodeBlock.of("$L.$N", term, names.field(operator, place));
  }

  @Override
  public void addMembers(TypeSpec.Builder type) {
    ClassName self = names.of(operator);
    Class<?> base = valued.isPresent() ? Valued.class : Node.class;
    type.superclass(target.runtime(code.isPresent() ? Enumerated.class : base));
    if (operator.arity() == 0) {
      type.addField(
          FieldSpec.builder(self, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
              .initializer("new $T()", self)
              .build());
    }
    interned.ifPresent(indices -> addTable(type, self, indices));
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    List<CodeBlock> inherited = new ArrayList<>();
    code.ifPresent(own -> inherited.add(CodeBlock.of("$L", own)));
    valued.ifPresent(terms -> inherited.add(terms.value(operator, MeaningWriter.Numbers.SMALL)));
    if (!inherited.isEmpty()) {
      constructor.addStatement("super($L)", CodeBlock.join(inherited, ", "));
    }
    List<CodeBlock> arguments = new ArrayList<>();
    for (int place = 0; place < operator.arity(); place++) {
      TypeName fieldType = names.of(Type.of(operator.parameters().get(place)));
      String field = names.field(operator, place);
      if (holes.contains(place)) {
        type.addField(fieldType, field).addMethods(Chain.methods(new Hole(operator, place), names));
      } else {
        type.addField(fieldType, field, Modifier.FINAL);
      }
      constructor.addParameter(fieldType, field).addStatement("this.$1N = $1N", field);
      arguments.add(names.node(Type.of(operator.parameters().get(place)), read(spelled(), place)));
    }
    if (!holes.isEmpty()) {
      constructor.addCode(Chain.fence());
    }
    type.addMethod(constructor.build());
    valued
        .filter(terms -> ValuedTerms.hasLazyForm(operator))
        .ifPresent(terms -> type.addMethod(lazyConstructor(terms)));
    type.addMethod(TermClasses.byPosition(TermClasses.argument(), arguments));
    addBits(type);
  }

  private CodeBlock spelled() {
    return valued.map(terms -> terms.spelled(operator)).orElse(CodeBlock.of("this"));
  }

  private MethodSpec lazyConstructor(ValuedTerms terms) {
    MethodSpec.Builder constructor = terms.lazyConstructor();
    for (int place = 0; place < operator.arity(); place++) {
      boolean isIndex = operator.parameters().get(place) instanceof Parameter.Index;
      constructor.addStatement("this.$N = $L", names.field(operator, place), isIndex ? 0 : "null");
    }
    return constructor.build();
  }

  private void addBits(TypeSpec.Builder type) {
    SortedMap<Integer, CodeBlock> bits = new TreeMap<>();
    for (int place = 0; place < operator.arity(); place++) {
      TypeName stored = names.of(Type.of(operator.parameters().get(place)));
      CodeBlock field = read(spelled(), place);
      if (stored.equals(TypeName.DOUBLE)) {
        bits.put(place, CodeBlock.of("$T.doubleToLongBits($L)", Double.class, field));
      } else if (stored.isPrimitive()) {
        bits.put(
            place, stored.equals(TypeName.BOOLEAN) ? CodeBlock.of("$L ? 1 : 0", field) : field);
      }
    }
    if (!bits.isEmpty()) {
      type.addMethod(
          TermClasses.byPosition(
              TermClasses.override("bits", TypeName.LONG).addParameter(int.class, "position"),
              bits));
    }
  }

  private static void addTable(TypeSpec.Builder type, ClassName self, Range indices) {
    long low = indices.low();
    String offset = low == 0 ? "" : low > 0 ? " - " + low : " - (" + low + ")";
    type.addField(
            FieldSpec.builder(
                    ArrayTypeName.of(self),
                    "VALUES",
                    Modifier.PRIVATE,
                    Modifier.STATIC,
                    Modifier.FINAL)
                .initializer("new $T[$L]", self, indices.size())
                .build())
        .addStaticBlock(
            CodeBlock.builder()
                .beginControlFlow("for (int slot = 0; slot < VALUES.length; slot++)")
                .addStatement("VALUES[slot] = new $T($Lslot)", self, low == 0 ? "" : low + " + ")
                .endControlFlow()
                .build())
        .addMethod(
            MethodSpec.methodBuilder("of")
                .addModifiers(Modifier.STATIC)
                .returns(self)
                .addParameter(int.class, "index")
                .addStatement("return VALUES[index$L]", offset)
                .build());
  }
}
