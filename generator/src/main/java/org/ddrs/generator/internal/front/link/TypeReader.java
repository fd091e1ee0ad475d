package org.ddrs.generator.internal.front.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.JavaTypes;
import org.ddrs.generator.internal.model.spec.Sort;
import org.jspecify.annotations.Nullable;

/**
 * Reads the application's types from their sources or class files. The compiler is started for the
 * first type that is asked for, and looks at no method's body.
 */
public final class TypeReader implements JavaTypes, AutoCloseable {
  private final ClassPath classPath;
  private final Map<String, List<Member>> known = new HashMap<>();
  private @Nullable Probe probe;

  public TypeReader(ClassPath classPath) {
    this.classPath = classPath;
  }

  @Override
  public List<Member> members(Sort.JavaClass type) {
    if (probe == null) {
      if (!Linker.hasCompiler()) {
        throw new Fault(type.span(), Linker.noCompiler());
      }
      probe = new Probe(List.of(), classPath);
    }
    Reading reading = new Reading(probe, type.span());
    return known.computeIfAbsent(type.name(), reading::members);
  }

  @Override
  public void close() {
    if (probe != null) {
      probe.close();
    }
  }

  /** The reading of one type, whose faults are reported at one place. */
  private static final class Reading {
    private final Probe probe;
    private final ClassFinder finder;
    private final Span span;
    private final Set<TypeElement> seen = new HashSet<>();
    private final List<Member> members = new ArrayList<>();

    Reading(Probe probe, Span span) {
      this.probe = probe;
      this.finder = new ClassFinder(probe);
      this.span = span;
    }

    List<Member> members(String name) {
      TypeElement type = finder.adopted(name, span);
      refuseSyntaxError(type);
      if (!isClosed(type)) {
        throw new Fault(
            span,
            "%s is %s; a sort is a sealed interface or an enum"
                .formatted(type, type.getKind().isInterface() ? "not sealed" : describe(type)));
      }
      refuseGeneric(type);
      add(type);
      return List.copyOf(members);
    }

    private static boolean isClosed(TypeElement type) {
      return type.getKind() == ElementKind.ENUM
          || (type.getKind() == ElementKind.INTERFACE
              && type.getModifiers().contains(Modifier.SEALED));
    }

    private static String describe(TypeElement type) {
      if (type.getKind() == ElementKind.RECORD) {
        return "a record";
      }
      return type.getKind().isInterface() ? "an interface that is not sealed" : "a class";
    }

    /** A class is taken where it is first met, since several interfaces may permit it. */
    private void add(TypeElement type) {
      if (!seen.add(type)) {
        return;
      }
      refuseSyntaxError(type);
      if (type.getKind() == ElementKind.INTERFACE) {
        List<TypeElement> permitted =
            type.getPermittedSubclasses().stream().map(each -> permitted(type, each)).toList();
        if (permitted.isEmpty()) {
          throw new Fault(span, type + " permits no class");
        }
        PermittedClasses.inOrder(type, permitted, probe).forEach(this::add);
        return;
      }
      finder.checkAccess(type, span);
      refuseGeneric(type);
      String name = type.getQualifiedName().toString();
      if (type.getKind() == ElementKind.RECORD) {
        ComponentReader reader = new ComponentReader(probe, type, span);
        members.add(new Member(name, Optional.empty(), reader.components()));
        return;
      }
      type.getEnclosedElements().stream()
          .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT)
          .map(each -> Optional.of(each.getSimpleName().toString()))
          .forEach(constant -> members.add(new Member(name, constant, List.of())));
    }

    private TypeElement permitted(TypeElement parent, TypeMirror mirror) {
      if (!ClassFinder.isFound(mirror)) {
        throw new Fault(
            span, "%s permits %s, which %s".formatted(parent, mirror, ClassFinder.NOT_FOUND));
      }
      TypeElement type = (TypeElement) ((DeclaredType) mirror).asElement();
      if (!isClosed(type) && type.getKind() != ElementKind.RECORD) {
        throw new Fault(
            span,
            "%s permits %s, which is %s; a sort has only records, enums and sealed interfaces"
                .formatted(parent, type, describe(type)));
      }
      if (type.getInterfaces().stream()
          .noneMatch(
              each ->
                  each.getKind() == TypeKind.DECLARED
                      && ((DeclaredType) each).asElement().equals(parent))) {
        throw new Fault(span, "%s permits %s, which does not implement it".formatted(parent, type));
      }
      return type;
    }

    private void refuseGeneric(TypeElement type) {
      if (!type.getTypeParameters().isEmpty()) {
        throw new Fault(span, type + " is generic, and a sort takes no type arguments");
      }
    }

    private void refuseSyntaxError(TypeElement type) {
      Optional<String> error = probe.syntaxError(type);
      if (error.isPresent()) {
        throw new Fault(span, "cannot read %s: %s".formatted(type, error.get()));
      }
    }
  }
}
