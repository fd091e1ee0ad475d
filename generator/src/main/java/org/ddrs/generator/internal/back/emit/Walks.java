package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.Lists;
import org.ddrs.runtime.Memo;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.Trees;
import org.jspecify.annotations.Nullable;

/**
 * The class, nested in the normaliser, that normalises the application's own trees from the leaves
 * up. It has a method for each adopted sort, each of its records, and each sort of lists in them.
 */
final class Walks {
  static final String NORMALISE = "normalise";

  private final Signature signature;
  private final JavaNames names;
  private final Target target;
  private final TermClasses terms;
  private final RuleClasses rules;
  private final NameSpace methodSpace = NameSpace.reserving(name -> false);
  private final Map<Object, String> named = new HashMap<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private @Nullable ClassName self;

  Walks(Signature signature, JavaNames names, Target target, TermClasses terms, RuleClasses rules) {
    this.signature = signature;
    this.names = names;
    this.target = target;
    this.terms = terms;
    this.rules = rules;
    if (signature.sorts().stream().anyMatch(Sort::isAdopted)) {
      this.self = names.normaliser().nestedClass(names.type("Walks").simpleName());
    }
  }

  /** Whether an argument of an operator may be no normal form, or change after the call. */
  static boolean changesArguments(Operator operator) {
    return operator.operands().stream()
        .anyMatch(each -> each.sort().isList() || each.sort().isAdopted());
  }

  /** Whether its values are terms of an adopted sort, or lists of those. */
  static boolean hasTrees(Type type) {
    return type.match(
        basic -> false, Walks::hasTrees, own -> own.sort().isAdopted(), word -> false);
  }

  private static boolean hasTrees(Sort sort) {
    return sort.element().map(Walks::hasTrees).orElse(sort.isAdopted());
  }

  /** The arguments of a public method, as the rules need them. */
  CodeBlock arguments(Operator operator) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (Parameter parameter : operator.parameters()) {
      CodeBlock given = CodeBlock.of("$N", names.variables(operator).get(parameter));
      arguments.add(
          parameter.match(
              own ->
                  copied(
                      own.sort(),
                      hasTrees(own.sort()) ? enter(own.sort(), given, own.name()) : given),
              index -> given));
    }
    return metered(arguments);
  }

  private CodeBlock copied(Sort sort, CodeBlock value) {
    long depth = Stream.iterate(sort, Sort::isList, list -> list.element().orElseThrow()).count();
    return depth == 0
        ? value
        : CodeBlock.of("$T.copyOf($L, $L)", target.runtime(Lists.class), value, depth);
  }

  /** The normal form of a tree from the application, which a message calls by a name. */
  CodeBlock enter(Sort sort, CodeBlock tree, String name) {
    String method = method(List.of(sort), "enter" + title(sort), own -> entry(own, sort));
    return CodeBlock.of(
        "$T.$N($L)", self, method, metered(List.of(tree, CodeBlock.of("$S", name))));
  }

  /** Call this once all the public methods are written. */
  Optional<TypeSpec> type() {
    return Optional.ofNullable(self)
        .map(
            own ->
                TypeSpec.classBuilder(own)
                    .addJavadoc("Normalises the application's trees.\n")
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .addMethod(NormaliserClass.privateConstructor())
                    .addMethods(methods)
                    .build());
  }

  private static String title(Sort sort) {
    return sort.element()
        .map(element -> "ListOf" + title(element))
        .orElseGet(() -> Label.capitalise(sort.name()));
  }

  /** The name of a method, which is written when it is first needed. */
  private String method(Object key, String wish, Consumer<MethodSpec.Builder> body) {
    String name = named.get(key);
    if (name == null) {
      name = methodSpace.take(wish);
      named.put(key, name);
      MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC);
      body.accept(method);
      if (target.metered()) {
        method.addParameter(target.runtime(Meter.class), JavaNames.METER);
      }
      methods.add(method.build());
    }
    return name;
  }

  private CodeBlock metered(List<CodeBlock> arguments) {
    Stream<CodeBlock> meter =
        target.metered() ? Stream.of(CodeBlock.of(JavaNames.METER)) : Stream.empty();
    return Stream.concat(arguments.stream(), meter).collect(CodeBlock.joining(", "));
  }

  private TypeName type(Sort sort) {
    return names.of(new Type.OfSort(sort));
  }

  /** A tree that is too deep for the stack is walked again in the heap. */
  private void entry(MethodSpec.Builder method, Sort sort) {
    NameSpace locals = names.variableSpace();
    String tree = locals.take("tree");
    String name = locals.take("name");
    String error = locals.take("e");
    String mark = locals.take("mark");
    ClassName trees = target.runtime(Trees.class);
    CodeBlock given =
        CodeBlock.of("$N, $N, $T.$N", tree, name, names.syntax(), UsedTermViews.FIELD);
    method.returns(type(sort)).addParameter(type(sort), tree).addParameter(String.class, name);
    if (target.metered()) {
      method.addStatement("long $N = $L.start()", mark, JavaNames.METER);
    }
    method
        .beginControlFlow("try")
        .addStatement("return $L", walk(sort, CodeBlock.of("$N", tree)))
        .nextControlFlow("catch ($T $N)", NullPointerException.class, error)
        .addStatement("throw $T.explain($N, $L)", trees, error, given)
        .nextControlFlow("catch ($T $N)", StackOverflowError.class, error);
    if (target.metered()) {
      method.addStatement("$L.rewind($N)", JavaNames.METER, mark);
    }
    method
        .addStatement(
            "return ($T) $T.normalise($L, $T.algebra($L))",
            type(sort),
            trees,
            given,
            names.syntax(),
            metered(List.of()))
        .endControlFlow();
  }

  /** An expression for the normal form of a tree or a list, which throws at a null. */
  private CodeBlock walk(Sort sort, CodeBlock value) {
    if (sort.isBuiltIn()) {
      return CodeBlock.of("$T.requireNonNull($L)", Objects.class, value);
    }
    List<Operator> constructors =
        signature.declaredOperators().stream()
            .filter(each -> each.sort().equals(sort) && each.member().isPresent())
            .toList();
    Optional<ClassName> owner = names.used().normaliser(sort, constructors);
    if (owner.isPresent()) {
      return CodeBlock.of("$T.$N($L)", owner.get(), NORMALISE, metered(List.of(value)));
    }
    String method =
        method(
            sort,
            "walk" + title(sort),
            sort.isList() ? own -> walkList(own, sort) : own -> walkSort(own, sort, constructors));
    return CodeBlock.of("$N($L)", method, metered(List.of(value)));
  }

  private void walkSort(MethodSpec.Builder method, Sort sort, List<Operator> constructors) {
    NameSpace locals = names.variableSpace();
    String term = locals.take("term");
    String node = locals.take("node");
    method.returns(type(sort)).addParameter(type(sort), term);
    for (Operator constructor : constructors) {
      if (constructor.member().orElseThrow().constant().isEmpty()) {
        String own =
            method(
                constructor,
                "walk" + Label.capitalise(constructor.name()),
                body -> walkRecord(body, constructor));
        method.addStatement(
            "if ($N instanceof $T $N) return $N($L)",
            term,
            names.of(constructor),
            node,
            own,
            metered(List.of(CodeBlock.of("$N", node))));
      } else if (rules.owner(Label.rules(constructor)).isPresent()) {
        method.addStatement(
            "if ($N == $L) return $L",
            term,
            terms.construct(constructor, CodeBlock.of("")),
            apply(Label.rules(constructor), List.of()));
      }
    }
    method.addStatement("return $T.requireNonNull($N)", Objects.class, term);
  }

  private void walkRecord(MethodSpec.Builder method, Operator record) {
    NameSpace locals = names.variableSpace();
    CodeBlock node = CodeBlock.of("$N", locals.take("node"));
    method.returns(type(record.sort())).addParameter(names.of(record), node.toString());
    List<CodeBlock> arguments = new ArrayList<>();
    List<CodeBlock> changes = new ArrayList<>();
    for (Parameter.Operand component : record.operands()) {
      Sort sort = component.sort();
      String given = locals.takeNumbered(component.name());
      CodeBlock read = terms.storage(record).read(node, arguments.size());
      method.addStatement(
          "$T $N = $L",
          type(sort),
          given,
          sort.isBuiltIn() && !type(sort).isPrimitive() ? walk(sort, read) : read);
      String normal =
          sort.isBuiltIn()
              ? given
              : locals.takeNumbered("normal" + Label.capitalise(component.name()));
      if (!sort.isBuiltIn()) {
        method.addStatement(
            "$T $N = $L", type(sort), normal, walk(sort, CodeBlock.of("$N", given)));
        changes.add(CodeBlock.of("$N != $N", normal, given));
      }
      arguments.add(CodeBlock.of("$N", normal));
    }
    boolean hasRules = rules.owner(Label.rules(record)).isPresent();
    if (!changes.isEmpty()) {
      CodeBlock changed =
          hasRules
              ? apply(Label.rules(record), arguments)
              : terms.construct(record, CodeBlock.join(arguments, ", "));
      method.addStatement("if ($L) return $L", CodeBlock.join(changes, " || "), changed);
    }
    arguments.add(node);
    method.addStatement("return $L", hasRules ? apply(Label.keeping(record), arguments) : node);
  }

  private CodeBlock apply(Label label, List<CodeBlock> given) {
    List<CodeBlock> arguments = new ArrayList<>(given);
    if (rules.takesMemo(label)) {
      arguments.add(CodeBlock.of("new $T()", target.runtime(Memo.class)));
    }
    return CodeBlock.of(
        "$T.$N($L)",
        rules.owner(label).orElseThrow(),
        names.method(label),
        rules.areMetered() ? metered(arguments) : CodeBlock.join(arguments, ", "));
  }

  /** Copies a list only once an element has changed. */
  private void walkList(MethodSpec.Builder method, Sort sort) {
    Sort element = sort.element().orElseThrow();
    NameSpace locals = names.variableSpace();
    Map<String, Object> parts = new HashMap<>();
    Stream.of("list", "size", "items", "copy", "i", "item", "normal")
        .forEach(name -> parts.put(name, locals.take(name)));
    parts.put("type", type(sort));
    parts.put("element", type(element).box());
    parts.put("lists", target.runtime(Lists.class));
    parts.put("object", Object.class);
    parts.put("walk", walk(element, CodeBlock.of("$N", parts.get("item"))));
    method
        .returns(type(sort))
        .addParameter(type(sort), String.valueOf(parts.get("list")))
        .addNamedCode(
            """
            int $size:N = $list:N.size();
            $type:T $items:N = $lists:T.indexed($list:N, $size:N);
            $object:T[] $copy:N = null;
            for (int $i:N = 0; $i:N < $size:N; $i:N++) {
              $element:T $item:N = $items:N.get($i:N);
              $object:T $normal:N = $walk:L;
              if ($normal:N != $item:N) {
                $copy:N = $copy:N == null ? $items:N.toArray() : $copy:N;
                $copy:N[$i:N] = $normal:N;
              }
            }
            return $copy:N == null ? $list:N : $lists:T.of($copy:N);
            """,
            parts);
  }
}
