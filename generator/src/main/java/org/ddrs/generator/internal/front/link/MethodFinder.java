package org.ddrs.generator.internal.front.link;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.Suggestion;

/** Finds the method of an extern, or says why none fits its declaration. */
final class MethodFinder {
  private final Probe probe;
  private final Elements elements;
  private final Types types;
  private final Map<Sort, TypeElement> classes;

  /** Takes the class of each {@code type} that was found. */
  MethodFinder(Probe probe, Map<Sort, TypeElement> classes) {
    this.probe = probe;
    this.elements = probe.elements();
    this.types = probe.types();
    this.classes = classes;
  }

  /**
   * Throws as {@link ClassFinder} does. The result is empty if the extern has a type whose class
   * was not found, which has been reported.
   */
  Optional<JavaMethod> find(Operator extern, OperatorKind.Extern target, TypeElement owner) {
    List<ExecutableElement> overloads = overloads(target, owner);
    List<Sort> operands = extern.operands().stream().map(Parameter.Operand::sort).toList();
    if (Stream.concat(operands.stream(), Stream.of(extern.sort()))
        .anyMatch(
            sort ->
                sort.javaClass().isPresent()
                    && !Probe.isComposite(sort)
                    && !classes.containsKey(sort))) {
      return Optional.empty();
    }
    Probe.Call call =
        exactMatch(overloads, operands)
            .or(() -> probe.call(extern).filter(chosen -> isKnown(chosen.method())))
            .orElseThrow(() -> mismatch(extern, target, owner, overloads));
    ExecutableElement method = call.method();
    checkResult(extern.sort(), target, call);
    return Optional.of(
        new JavaMethod(
            elements.getBinaryName(owner).toString(),
            elements.getBinaryName((TypeElement) method.getEnclosingElement()).toString(),
            target.method(),
            method.getParameters().stream()
                .map(parameter -> descriptor(parameter.asType()))
                .collect(Collectors.joining("", "(", ")" + descriptor(method.getReturnType()))),
            method.isVarArgs()));
  }

  /** The methods of the extern's name. At least one is public and static. */
  private List<ExecutableElement> overloads(OperatorKind.Extern target, TypeElement owner) {
    List<ExecutableElement> all = probe.methods(owner);
    List<ExecutableElement> named =
        all.stream().filter(each -> each.getSimpleName().contentEquals(target.method())).toList();
    if (named.stream().anyMatch(MethodFinder::isCallable)) {
      return named;
    }
    if (!named.isEmpty()) {
      throw refusal(target, owner, name(target) + " must be public and static" + listing(named));
    }
    List<String> known =
        all.stream()
            .filter(MethodFinder::isCallable)
            .map(each -> each.getSimpleName().toString())
            .toList();
    throw refusal(
        target,
        owner,
        owner + " has no method " + target.method() + Suggestion.of(target.method(), known));
  }

  /**
   * Java prefers such a method to all others. It is looked for first because javac lets a class
   * that is yet to be generated take any argument, and may then choose another overload.
   */
  private Optional<Probe.Call> exactMatch(List<ExecutableElement> overloads, List<Sort> operands) {
    return overloads.stream()
        .filter(method -> isCallable(method) && isKnown(method))
        .filter(method -> method.getTypeParameters().isEmpty())
        .filter(
            method ->
                method.getParameters().size() == operands.size()
                    && IntStream.range(0, operands.size())
                        .allMatch(
                            i ->
                                types.isSameType(
                                    method.getParameters().get(i).asType(), type(operands.get(i)))))
        // A method hides those of the superclasses.
        .reduce((one, other) -> elements.hides(other, one) ? other : one)
        .map(method -> new Probe.Call(method, method.getReturnType()));
  }

  private RuntimeException mismatch(
      Operator extern,
      OperatorKind.Extern target,
      TypeElement owner,
      List<ExecutableElement> overloads) {
    String given =
        extern.operands().stream()
            .map(operand -> brief(type(operand.sort())))
            .collect(Collectors.joining(", ", "(", ")"));
    List<ExecutableElement> rivals =
        overloads.stream()
            .filter(MethodFinder::isCallable)
            .filter(each -> each.isVarArgs() || each.getParameters().size() == extern.arity())
            .toList();
    boolean takesClass =
        extern.operands().stream().anyMatch(each -> classes.containsKey(each.sort()));
    if (!rivals.stream().allMatch(MethodFinder::isKnown) && (takesClass || rivals.size() > 1)) {
      return new Unresolved(
          target.span(),
          name(target) + " takes a class that is not on the class path" + listing(overloads));
    }
    String message =
        probe.isAmbiguous(extern)
            ? "the call " + name(target) + given + " is ambiguous in Java"
            : "no public static method " + name(target) + " takes " + given;
    return refusal(target, owner, message + listing(overloads));
  }

  /** A primitive type must be the very one: a wider one may hide a wrong choice of overload. */
  private void checkResult(Sort declared, OperatorKind.Extern target, Probe.Call call) {
    TypeMirror wanted = type(declared);
    TypeMirror given = call.result();
    if (given.getKind() == TypeKind.ERROR && declared.javaClass().isPresent()) {
      throw new Unresolved(
          target.span(), name(target) + " gives " + given + ", which is not on the class path");
    }
    boolean fits =
        wanted.getKind().isPrimitive()
            ? wanted.getKind() == given.getKind()
            : given.getKind() != TypeKind.ERROR
                && given.getKind() != TypeKind.VOID
                && types.isSubtype(given, wanted);
    if (!fits) {
      throw new Fault(
          target.span(),
          "%s.%s gives %s, but the extern is declared to give %s"
              .formatted(target.className(), call(call.method()), brief(given), brief(wanted)));
    }
  }

  /** A fault, unless a part of the class that javac could not read may have the method. */
  private RuntimeException refusal(OperatorKind.Extern target, TypeElement owner, String message) {
    Optional<String> gap =
        probe
            .damage()
            .or(
                () ->
                    Optional.of("a superclass is not on the class path")
                        .filter(m -> !isKnown(owner)));
    return gap.isPresent() && elements.getModuleOf(owner).isUnnamed()
        ? new Unresolved(target.span(), "cannot read class " + owner + ": " + gap.get())
        : new Fault(target.span(), message);
  }

  private boolean isKnown(TypeElement type) {
    TypeMirror parent = type.getSuperclass();
    return parent.getKind() == TypeKind.NONE
        || (parent.getKind() == TypeKind.DECLARED
            && isKnown((TypeElement) types.asElement(parent)));
  }

  private static boolean isKnown(ExecutableElement method) {
    return method.getParameters().stream()
        .noneMatch(parameter -> parameter.asType().getKind() == TypeKind.ERROR);
  }

  private static boolean isCallable(ExecutableElement method) {
    return method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC));
  }

  private TypeMirror type(Sort sort) {
    if (Probe.isComposite(sort)) {
      return probe.composite(sort);
    }
    String name = Probe.javaName(sort);
    return name.contains(".")
        ? elements.getTypeElement(name).asType()
        : types.getPrimitiveType(TypeKind.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  private String descriptor(TypeMirror type) {
    TypeMirror erased = types.erasure(type);
    return switch (erased.getKind()) {
      case BOOLEAN -> "Z";
      case LONG -> "J";
      case BYTE, CHAR, DOUBLE, FLOAT, INT, SHORT -> erased.getKind().name().substring(0, 1);
      case ARRAY -> "[" + descriptor(((ArrayType) erased).getComponentType());
      default ->
          "L%s;"
              .formatted(elements.getBinaryName((TypeElement) types.asElement(erased)))
              .replace('.', '/');
    };
  }

  private static String name(OperatorKind.Extern target) {
    return target.className() + "." + target.method();
  }

  private static String listing(List<ExecutableElement> methods) {
    return methods.stream()
        .map(
            method ->
                Stream.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE, Modifier.STATIC)
                        .filter(method.getModifiers()::contains)
                        .map(modifier -> modifier + " ")
                        .collect(Collectors.joining())
                    + brief(method.getReturnType())
                    + " "
                    + call(method))
        .sorted()
        .distinct()
        .collect(Collectors.joining("; ", "; the class has: ", ""));
  }

  private static String call(ExecutableElement method) {
    String text =
        method.getParameters().stream()
            .map(VariableElement::asType)
            .map(MethodFinder::brief)
            .collect(Collectors.joining(", ", method.getSimpleName() + "(", ")"));
    return method.isVarArgs() ? text.replaceFirst("\\[]\\)$", "...)") : text;
  }

  /** With no package, where a spec writes none either. */
  private static String brief(TypeMirror type) {
    return type.toString().replaceAll("\\bjava\\.(lang|math)\\.(?=\\p{Lu})", "");
  }
}
