package org.ddrs.generator.internal.front.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/** Checks the {@code type} and {@code extern} lines of a spec against the Java that they name. */
public final class Linker {
  private final Diagnostics diagnostics;
  private final List<String> classes = new ArrayList<>();
  private final Set<Path> sources = new LinkedHashSet<>();
  private final Map<Operator, JavaMethod> methods = new LinkedHashMap<>();
  private final List<Diagnostic> unresolved = new ArrayList<>();

  private Linker(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Reports what is surely wrong. The compiler is not started for a spec that names no class. */
  public static Linkage link(Spec spec, ClassPath classPath, Diagnostics diagnostics) {
    List<Sort> types =
        spec.signature().sorts().stream()
            .filter(sort -> sort.javaClass().isPresent() && !Probe.isComposite(sort))
            .toList();
    List<Operator> externs =
        spec.signature().declaredOperators().stream()
            .filter(operator -> operator.kind() instanceof OperatorKind.Extern)
            .toList();
    if (types.isEmpty() && externs.isEmpty()) {
      return Linkage.NONE;
    }
    Linker linker = new Linker(diagnostics);
    if (Probe.isAvailable()) {
      linker.link(types, externs, classPath);
    } else {
      linker.unresolved.add(
          new Diagnostic(
              externs.isEmpty() ? types.get(0).span() : externs.get(0).span(), Probe.noCompiler()));
    }
    return new Linkage(
        classPath, linker.classes, List.copyOf(linker.sources), linker.methods, linker.unresolved);
  }

  private void link(List<Sort> types, List<Operator> externs, ClassPath classPath) {
    try (Probe probe = new Probe(externs, classPath)) {
      ClassFinder finder = new ClassFinder(probe);
      Map<Sort, TypeElement> found = new HashMap<>();
      forEach(
          types, type -> found.put(type, note(finder.type(type.javaClass().orElseThrow()), probe)));
      MethodFinder overloads = new MethodFinder(probe, found);
      forEach(
          externs,
          extern -> {
            OperatorKind.Extern target = (OperatorKind.Extern) extern.kind();
            TypeElement owner = note(finder.find(target.className(), target.span()), probe);
            overloads.find(extern, target, owner).ifPresent(each -> methods.put(extern, each));
          });
    }
  }

  /** Bytecode calls the methods of a class and of an interface by different instructions. */
  private TypeElement note(TypeElement type, Probe probe) {
    probe.sourceFile(type).ifPresent(sources::add);
    classes.add(type.getKind() + " " + type + " " + type.getNestingKind());
    return type;
  }

  private <T> void forEach(List<T> declarations, Consumer<T> step) {
    diagnostics.forEach(
        declarations,
        declaration -> {
          try {
            step.accept(declaration);
          } catch (Unresolved e) {
            unresolved.add(e.diagnostic());
          }
        });
  }
}
