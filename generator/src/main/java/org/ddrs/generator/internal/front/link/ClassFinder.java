package org.ddrs.generator.internal.front.link;

import java.lang.module.ModuleFinder;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.Suggestion;

/**
 * Finds classes that generated code can name. Each method throws a {@link Fault} if the class is
 * surely wrong, and {@link Unresolved} if another class path might have it.
 */
final class ClassFinder {
  /** The end of a sentence about a class that a sort needs. */
  static final String NOT_FOUND =
      "is neither among the sources nor on the class path; give the command its source root with --source-path, or its jar or folder with --class-path";

  private static final String CLASS_PATH = "; give the command its jar or folder with --class-path";

  private final Probe probe;
  private final Elements elements;

  ClassFinder(Probe probe) {
    this.probe = probe;
    this.elements = probe.elements();
  }

  /** The class of a {@code type} line. */
  TypeElement type(Sort.JavaClass name) {
    TypeElement type = find(name.name(), name.span());
    for (Element each = type;
        each instanceof TypeElement level;
        each = each.getEnclosingElement()) {
      if (!level.getTypeParameters().isEmpty()) {
        throw new Fault(
            name.span(),
            level + " is generic, and a type takes no type arguments; wrap it in a record");
      }
      if (level.getModifiers().contains(Modifier.STATIC)) {
        break;
      }
    }
    return type;
  }

  TypeElement find(String name, Span span) {
    TypeElement type = lookUp(name).orElseThrow(() -> missing(name, span));
    checkAccess(type, span);
    return type;
  }

  /** The class of a {@code sort} line, without which the spec cannot be read. */
  TypeElement adopted(String name, Span span) {
    try {
      return find(name, span);
    } catch (Unresolved e) {
      String message = e.diagnostic().message();
      throw new Fault(
          span, message.endsWith(CLASS_PATH) ? "class " + name + " " + NOT_FOUND : message);
    }
  }

  /** Asking for the kind of a class reads it, and only then does its type tell. */
  static boolean isFound(TypeMirror type) {
    return type instanceof DeclaredType named
        && named.asElement().getKind() != ElementKind.OTHER
        && named.asElement().asType().getKind() == TypeKind.DECLARED
        && type.getKind() == TypeKind.DECLARED;
  }

  void checkAccess(TypeElement type, Span span) {
    Optional<String> obstacle = obstacle(type);
    if (obstacle.isPresent()) {
      throw new Fault(span, obstacle.get());
    }
  }

  /** Why generated code cannot name a class. */
  Optional<String> obstacle(TypeElement type) {
    PackageElement home = elements.getPackageOf(type);
    if (home.isUnnamed()) {
      return Optional.of(type + " has no package, so generated code cannot name it");
    }
    for (Element each = type; each instanceof TypeElement; each = each.getEnclosingElement()) {
      if (!each.getModifiers().contains(Modifier.PUBLIC)) {
        return Optional.of("class " + each + " is not public");
      }
    }
    ModuleElement module = elements.getModuleOf(type);
    if (!module.isUnnamed()
        && ElementFilter.exportsIn(module.getDirectives()).stream()
            .noneMatch(
                export -> export.getPackage().equals(home) && export.getTargetModules() == null)) {
      return Optional.of("module " + module + " does not export the package " + home);
    }
    return Optional.empty();
  }

  private Optional<TypeElement> lookUp(String name) {
    return Optional.ofNullable(elements.getTypeElement(name))
        .filter(type -> type.getQualifiedName().contentEquals(name));
  }

  private RuntimeException missing(String name, Span span) {
    String dotted = name.replace('$', '.');
    if (!dotted.equals(name) && lookUp(dotted).isPresent()) {
      return new Fault(span, "a nested class is written with a dot: " + dotted);
    }
    int dot = name.lastIndexOf('.');
    String outer = name.substring(0, dot);
    String simple = name.substring(dot + 1);
    Optional<String> damage = probe.damage();
    if (damage.isPresent() && !isInTheJdk(name)) {
      return new Unresolved(span, "cannot read class " + name + ": " + damage.get());
    }
    if (probe.hasClassFile(name)) {
      return new Unresolved(
          span,
          "cannot read class %s: its file is damaged, or is for a newer Java than %s"
              .formatted(name, Runtime.version().feature()));
    }
    Optional<TypeElement> enclosing = lookUp(outer);
    if (enclosing.isPresent()) {
      return new Fault(
          span, outer + " has no nested class " + simple + near(simple, enclosing.stream()));
    }
    String meant = near(simple, elements.getAllPackageElements(outer).stream());
    if (!isInTheJdk(name)) {
      return new Unresolved(
          span,
          "class %s is not on the class path%s"
              .formatted(name, meant.isEmpty() ? CLASS_PATH : meant));
    }
    return new Fault(span, "the JDK has no class " + name + inTheJdk(simple).orElse(meant));
  }

  private static String near(String simple, Stream<? extends Element> scopes) {
    return Suggestion.of(
        simple,
        scopes
            .flatMap(scope -> ElementFilter.typesIn(scope.getEnclosedElements()).stream())
            .filter(type -> type.getModifiers().contains(Modifier.PUBLIC))
            .map(type -> type.getSimpleName().toString())
            .toList());
  }

  /** The end of a message, which suggests a class of {@code java.base} with this simple name. */
  private Optional<String> inTheJdk(String simple) {
    return Object.class.getModule().getPackages().stream()
        .filter(Object.class.getModule()::isExported)
        .sorted()
        .flatMap(home -> lookUp(home + "." + simple).stream())
        .filter(type -> type.getModifiers().contains(Modifier.PUBLIC))
        .map(type -> "; did you mean '" + type + "'?")
        .findFirst();
  }

  /** No class path can add a class to a package of the JDK, or to one under {@code java}. */
  private static boolean isInTheJdk(String name) {
    String home = name.substring(0, name.lastIndexOf('.'));
    return name.startsWith("java.")
        || ModuleFinder.ofSystem().findAll().stream()
            .anyMatch(module -> module.descriptor().packages().contains(home));
  }
}
