package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.optimise.Hole;
import org.ddrs.generator.internal.back.optimise.Link;
import org.ddrs.generator.internal.back.optimise.Program;
import org.ddrs.generator.internal.back.optimise.Type;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.Node;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Run;

/** The datatype: a sealed interface for each sort, and a final class for each constructor. */
final class TermClasses {
  /** A family of constants up to this size is made once, and kept in a table. */
  private static final int TABLE_LIMIT = 1024;

  private final Spec spec;
  private final NormalForms normalForms;
  private final Map<Operator, Link> runs;
  private final Map<Operator, List<Hole>> holes;
  private final JavaNames names;
  private final Target target;
  private final ValueMethods values;
  private final Map<Operator, Optional<Range>> tables = new HashMap<>();
  private final Map<Sort, Boolean> enumerations = new HashMap<>();

  TermClasses(
      Spec spec,
      NormalForms normalForms,
      Program program,
      JavaNames names,
      Target target,
      ValueMethods values) {
    this.runs = program.runs();
    this.holes = program.holes();
    this.values = values;
    this.spec = spec;
    this.normalForms = normalForms;
    this.names = names;
    this.target = target;
  }

  boolean hasClass(Operator operator) {
    return normalForms.isConstructor(operator);
  }

  boolean hasHoles() {
    return !holes.isEmpty();
  }

  /** How many classes there are for a sort. */
  int classCount(Sort sort) {
    return normalForms.constructors(sort).size();
  }

  /** Whether each term of a sort is made once, so that equal ones are the same object. */
  boolean isEnumeration(Sort sort) {
    return enumerations.computeIfAbsent(
        sort,
        key ->
            !sort.isBuiltIn()
                && normalForms.constructors(sort).stream().allMatch(this::isMadeOnce));
  }

  boolean isMadeOnce(Operator constructor) {
    return constructor.arity() == 0 || table(constructor).isPresent();
  }

  /** An expression for the term, which must be a normal form. */
  CodeBlock construct(Operator constructor, CodeBlock arguments) {
    ClassName type = names.of(constructor);
    if (constructor.arity() == 0) {
      return CodeBlock.of("$T.INSTANCE", type);
    }
    return CodeBlock.of(
        table(constructor).isPresent() || runs.containsKey(constructor)
            ? "$T.of($L)"
            : "new $T($L)",
        type,
        arguments);
  }

  private Optional<Range> table(Operator constructor) {
    return tables.computeIfAbsent(
        constructor,
        key ->
            constructor.indices().stream()
                .filter(index -> constructor.arity() == 1)
                .map(index -> normalForms.range(constructor, index))
                .filter(range -> range.size() <= TABLE_LIMIT)
                .findFirst());
  }

  List<TypeSpec> types() {
    List<TypeSpec> types = new ArrayList<>();
    Map<Sort, List<ClassName>> permitted = new HashMap<>();
    List<Operator> operators = spec.signature().declaredOperators();
    for (int ordinal = 0; ordinal < operators.size(); ordinal++) {
      Operator operator = operators.get(ordinal);
      if (hasClass(operator)) {
        types.add(constructor(operator, ordinal));
        permitted
            .computeIfAbsent(operator.sort(), sort -> new ArrayList<>())
            .add(names.of(operator));
      }
    }
    SortTypes sorts = new SortTypes(names, values);
    for (Sort sort : spec.signature().declaredSorts()) {
      types.addAll(sorts.of(sort, permitted.getOrDefault(sort, List.of())));
    }
    return types;
  }

  private TypeSpec constructor(Operator operator, int ordinal) {
    Optional<Link> link = Optional.ofNullable(runs.get(operator));
    String sentence = "A normal form " + OperatorDocs.form(operator) + ".";
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.of(operator))
            .addJavadoc(OperatorDocs.describe(operator.comment(), sentence))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .superclass(target.runtime(link.isPresent() ? Run.class : Node.class))
            .addSuperinterface(names.of(operator.sort()));
    addInstances(type, operator);
    if (link.isPresent()) {
      RunClass run = new RunClass(link.get(), names);
      addAccessors(type, operator, run::argument);
      run.addMembers(type);
    } else if (operator.isWide()) {
      addArray(type, operator);
    } else {
      addFields(type, operator);
    }
    type.addMethod(
        override("operatorSyntax", target.runtime(OperatorSyntax.class))
            .addStatement("return $T.SYNTAX.operator($L)", names.syntax(), ordinal)
            .build());
    values.addTo(type, operator, link);
    return type.build();
  }

  private void addFields(TypeSpec.Builder type, Operator operator) {
    List<Hole> open = holes.getOrDefault(operator, List.of());
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    List<String> fields =
        operator.parameters().stream().map(names.variables(operator)::get).toList();
    for (int i = 0; i < fields.size(); i++) {
      TypeName fieldType = names.of(Type.of(operator.parameters().get(i)));
      type.addField(
          fieldType,
          fields.get(i),
          open.contains(new Hole(operator, i)) ? new Modifier[0] : new Modifier[] {Modifier.FINAL});
      constructor
          .addParameter(fieldType, fields.get(i))
          .addStatement("this.$1N = $1N", fields.get(i));
    }
    addAccessors(type, operator, place -> CodeBlock.of("$N", fields.get(place)));
    if (!open.isEmpty()) {
      constructor.addCode(Chain.fence());
      open.forEach(hole -> type.addMethods(Chain.methods(hole, names)));
    }
    type.addMethod(constructor.build())
        .addMethod(
            byPosition(
                argument(), fields.stream().map(field -> CodeBlock.of("this.$N", field)).toList()));
  }

  private void addArray(TypeSpec.Builder type, Operator operator) {
    String field = JavaNames.ARGUMENTS;
    addAccessors(
        type,
        operator,
        place ->
            CodeBlock.of(
                "($T) $N[$L]", names.of(Type.of(operator.parameters().get(place))), field, place));
    type.addField(Object[].class, field, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(Object[].class, field)
                .addStatement("this.$1N = $1N", field)
                .build())
        .addMethod(argument().addStatement("return $N[position]", field).build());
  }

  private void addAccessors(
      TypeSpec.Builder type, Operator operator, IntFunction<CodeBlock> value) {
    Map<Parameter, String> accessors = names.accessors(operator);
    String form = OperatorDocs.form(operator);
    for (int i = 0; i < operator.arity(); i++) {
      Parameter parameter = operator.parameters().get(i);
      type.addMethod(
          MethodSpec.methodBuilder(accessors.get(parameter))
              .addJavadoc("Gets <code>$L</code> in $L.\n\n", parameter.name(), form)
              .addJavadoc("@return $L\n", OperatorDocs.describe(parameter))
              .addModifiers(Modifier.PUBLIC)
              .returns(names.of(Type.of(parameter)))
              .addStatement("return $L", value.apply(i))
              .build());
    }
  }

  private void addInstances(TypeSpec.Builder type, Operator operator) {
    ClassName self = names.of(operator);
    if (operator.arity() == 0) {
      type.addField(
          FieldSpec.builder(self, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
              .initializer("new $T()", self)
              .build());
    }
    Optional<Range> table = table(operator);
    if (table.isPresent()) {
      long low = table.get().low();
      String offset = low == 0 ? "" : low > 0 ? " - " + low : " - (" + low + ")";
      type.addField(
              FieldSpec.builder(
                      ArrayTypeName.of(self),
                      "VALUES",
                      Modifier.PRIVATE,
                      Modifier.STATIC,
                      Modifier.FINAL)
                  .initializer("new $T[$L]", self, table.get().size())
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

  static MethodSpec.Builder argument() {
    return override("argument", ClassName.get(Object.class)).addParameter(int.class, "position");
  }

  /** Completes a method that gives one of some values, by its position. */
  static MethodSpec byPosition(MethodSpec.Builder method, List<CodeBlock> values) {
    if (values.isEmpty()) {
      return method.addStatement("throw new $T(position)", IndexOutOfBoundsException.class).build();
    }
    int last = values.size() - 1;
    for (int position = 0; position < last; position++) {
      method
          .beginControlFlow("if (position == $L)", position)
          .addStatement("return $L", values.get(position))
          .endControlFlow();
    }
    return method.addStatement("return $L", values.get(last)).build();
  }

  static MethodSpec.Builder override(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(result);
  }
}
