package org.ddrs.generator.internal.front.link;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.JavaTypes.Component;
import org.ddrs.generator.internal.model.spec.JavaTypes.Element;
import org.ddrs.runtime.LiteralType;

/** Reads the components of one record. */
final class ComponentReader {
  private static final Map<String, LiteralType> BOXES =
      Map.of(
          "java.lang.Boolean", LiteralType.BOOLEAN,
          "java.lang.Integer", LiteralType.INT,
          "java.lang.Long", LiteralType.LONG,
          "java.lang.Double", LiteralType.DOUBLE,
          "java.lang.Character", LiteralType.CHAR);
  private static final Map<String, LiteralType> CLASSES =
      Map.of(
          "java.lang.String", LiteralType.STRING,
          "java.math.BigInteger", LiteralType.BIG_INTEGER,
          "java.math.BigDecimal", LiteralType.BIG_DECIMAL);

  /** A type as Java source writes it, with no annotation, and as one word. */
  private record Written(String text, String title) {}

  private final Probe probe;
  private final ClassFinder finder;
  private final TypeElement record;
  private final Span span;

  ComponentReader(Probe probe, TypeElement record, Span span) {
    this.probe = probe;
    this.finder = new ClassFinder(probe);
    this.record = record;
    this.span = span;
  }

  List<Component> components() {
    return record.getRecordComponents().stream().map(this::read).toList();
  }

  private Component read(RecordComponentElement component) {
    TypeMirror type = component.asType();
    int lists = 0;
    int wildcards = 0;
    for (; isList(type); lists++) {
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      if (arguments.isEmpty()) {
        throw fault(component, "is a raw List; give the type of its elements");
      }
      type = arguments.get(0);
      if (type.getKind() == TypeKind.WILDCARD) {
        type = ((WildcardType) type).getExtendsBound();
        // Java takes a List<List<T>> for a List<? extends List<? extends T>>, but needs the first.
        if (type == null || wildcards++ < lists) {
          throw fault(
              component,
              "has a wildcard that rules cannot both read and build; write List<T> or List<? extends T>");
        }
      }
    }
    boolean isPrimitive = type.getKind().isPrimitive();
    Element element =
        element(
            isPrimitive ? probe.types().boxedClass((PrimitiveType) type).asType() : type,
            component);
    boolean isConverted =
        lists > 0 ? wildcards > 0 : isPrimitive != BOXES.containsKey(element.text());
    return new Component(component.getSimpleName().toString(), lists, element, isConverted);
  }

  private static boolean isList(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && declaration(type).getQualifiedName().contentEquals("java.util.List");
  }

  private static TypeElement declaration(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  private Element element(TypeMirror type, RecordComponentElement component) {
    Written written = write(type, component);
    return new Element(
        written.text,
        written.title,
        Optional.ofNullable(BOXES.getOrDefault(written.text, CLASSES.get(written.text))),
        type.getKind() == TypeKind.DECLARED && isClosed(declaration(type)));
  }

  private static boolean isClosed(TypeElement type) {
    return type.getKind() == ElementKind.ENUM
        || (type.getKind() == ElementKind.INTERFACE
            && type.getModifiers().contains(Modifier.SEALED)
            && type.getTypeParameters().isEmpty());
  }

  private Written write(TypeMirror type, RecordComponentElement component) {
    if (type.getKind().isPrimitive()) {
      String name = probe.types().getPrimitiveType(type.getKind()).toString();
      return new Written(name, Character.toUpperCase(name.charAt(0)) + name.substring(1));
    }
    if (type.getKind() == TypeKind.ARRAY) {
      Written element = write(((ArrayType) type).getComponentType(), component);
      return new Written(element.text + "[]", element.title + "Array");
    }
    if (type.getKind() == TypeKind.WILDCARD) {
      return wildcard((WildcardType) type, component);
    }
    if (!ClassFinder.isFound(type)) {
      String name = type instanceof DeclaredType named ? missing(named) : type.toString();
      throw fault(component, "has the type " + name + ", which " + ClassFinder.NOT_FOUND);
    }
    return declared((DeclaredType) type, component);
  }

  /** For a generic class that it cannot find, javac keeps no name. */
  private static String missing(DeclaredType type) {
    String name = type.asElement().toString();
    return name.startsWith("<") ? "of a generic class" : name;
  }

  private Written wildcard(WildcardType type, RecordComponentElement component) {
    TypeMirror upper = type.getExtendsBound();
    TypeMirror bound = upper == null ? type.getSuperBound() : upper;
    if (bound == null) {
      return new Written("?", "Any");
    }
    Written written = write(bound, component);
    return new Written((upper == null ? "? super " : "? extends ") + written.text, written.title);
  }

  /** A raw type gets wildcards, so that generated code compiles with no warning. */
  private Written declared(DeclaredType type, RecordComponentElement component) {
    TypeElement own = declaration(type);
    Optional<String> obstacle = finder.obstacle(own);
    if (obstacle.isPresent()) {
      throw fault(component, "has a type that generated code cannot use: " + obstacle.get());
    }
    String simple = own.getSimpleName().toString();
    String name =
        type.getEnclosingType().getKind() == TypeKind.DECLARED
            ? write(type.getEnclosingType(), component).text + "." + simple
            : own.getQualifiedName().toString();
    int count = own.getTypeParameters().size();
    List<Written> arguments =
        type.getTypeArguments().stream().map(each -> write(each, component)).toList();
    if (arguments.isEmpty()) {
      String wildcards = String.join(", ", Collections.nCopies(count, "?"));
      return new Written(count == 0 ? name : name + "<" + wildcards + ">", simple);
    }
    return new Written(
        arguments.stream().map(Written::text).collect(Collectors.joining(", ", name + "<", ">")),
        arguments.stream()
            .map(Written::title)
            .collect(Collectors.joining("And", simple + "Of", "")));
  }

  private Fault fault(RecordComponentElement component, String predicate) {
    return new Fault(
        span, "the component %s of %s %s".formatted(component.getSimpleName(), record, predicate));
  }
}
