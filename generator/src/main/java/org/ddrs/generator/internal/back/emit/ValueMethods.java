package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.analysis.numeral.Valuation;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.Node;
import org.ddrs.runtime.Places;
import org.ddrs.runtime.Whole;

/** The methods by which the sorts and classes of a datatype give their values. */
final class ValueMethods {
  private final Conversions conversions;
  private final JavaNames names;
  private final Target target;
  private final ClassName places;

  ValueMethods(Conversions conversions, JavaNames names, Target target) {
    this.conversions = conversions;
    this.names = names;
    this.target = target;
    this.places = target.runtime(Places.class);
  }

  void addTo(TypeSpec.Builder type, Sort sort) {
    if (!conversions.hasNumerals(sort)) {
      return;
    }
    CodeBlock noValue =
        CodeBlock.of(
            "@throws $T if a stuck term has an operator with no meaning\n",
            ArithmeticException.class);
    type.addSuperinterface(
            ParameterizedTypeName.get(ClassName.get(Comparable.class), names.of(sort)))
        .addMethod(
            MethodSpec.methodBuilder("toBigInteger")
                .addJavadoc("Computes the value.\n\n@return the number that this term means\n")
                .addJavadoc(noValue)
                .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT)
                .returns(BigInteger.class)
                .addStatement("return $T.valueOf(this).toBigInteger()", places)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("compareTo")
                .addJavadoc("Compares by value.\n\n@param other a normal form\n")
                .addJavadoc("@return the sign of this value minus the other\n")
                .addJavadoc(noValue)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT)
                .returns(int.class)
                .addParameter(names.of(sort), "other")
                .addStatement("$T.requireNonNull(other, $S)", Objects.class, "other")
                .addStatement("return $1T.valueOf(this).compare($1T.valueOf(other))", places)
                .build());
  }

  void addTo(TypeSpec.Builder type, Operator constructor, Storage storage) {
    Valuation valuation = conversions.valuations().get(constructor);
    if (valuation == null) {
      return;
    }
    ClassName node = target.runtime(Node.class);
    MethodSpec.Builder method = TermClasses.override("addTo", node).addParameter(places, "places");
    Map<String, CodeBlock> indices = new HashMap<>();
    Map<String, CodeBlock> values = new HashMap<>();
    NameSpace locals = names.variableSpace();
    locals.take("places");

    Set<String> used =
        Stream.concat(valuation.weight().names(), valuation.offset().names())
            .collect(Collectors.toSet());
    for (Parameter parameter : constructor.parameters()) {
      CodeBlock field = field(constructor, parameter, storage);
      if (parameter instanceof Parameter.Index) {
        indices.put(parameter.name(), field);
        values.put(parameter.name(), CodeBlock.of("$T.of($L)", target.runtime(Whole.class), field));
      } else if (used.contains(parameter.name())) {
        String local = locals.take(parameter.name());
        method.addStatement(
            "$T $N = places.valueOfOperand($L)", target.runtime(Whole.class), local, field);
        values.put(parameter.name(), CodeBlock.of("$N", local));
      }
    }
    MeaningWriter writer =
        new MeaningWriter(
            MeaningWriter.Numbers.WHOLE, target, name -> requireNonNull(values.get(name)));
    if (valuation.spine().isEmpty()) {
      method.addStatement("return places.end($L)", writer.write(valuation.offset()));
    } else if (storage instanceof RunStorage run
        && valuation.spine().get().equals(constructor.parameters().get(run.spine()))) {
      List<CodeBlock> self = List.of(CodeBlock.of("this"));
      method
          .addStatement(
              "places.repeat($L, $L, $L)",
              writer.write(valuation.weight()),
              writer.write(valuation.offset()),
              run.operation(RunOperation.COUNT, true, self))
          .addStatement("return ($T) $L", node, run.operation(RunOperation.BASE, true, self));
    } else {
      List<Arithmetic> parts = List.of(valuation.weight(), valuation.offset());
      List<CodeBlock> longs =
          parts.stream().flatMap(part -> primitive(part, indices).stream()).toList();
      List<CodeBlock> arguments =
          longs.size() == parts.size() ? longs : parts.stream().map(writer::write).toList();
      method
          .addStatement("places.add($L)", CodeBlock.join(arguments, ", "))
          .addStatement(
              "return ($T) $L", node, field(constructor, valuation.spine().get(), storage));
    }
    type.addMethod(method.build());
  }

  private static CodeBlock field(Operator constructor, Parameter parameter, Storage storage) {
    return storage.read(CodeBlock.of("this"), constructor.parameters().indexOf(parameter));
  }

  private static Optional<CodeBlock> primitive(Arithmetic part, Map<String, CodeBlock> indices) {
    return part instanceof Arithmetic.Name name
        ? Optional.ofNullable(indices.get(name.name()))
        : MeaningWriter.literal(part);
  }
}
