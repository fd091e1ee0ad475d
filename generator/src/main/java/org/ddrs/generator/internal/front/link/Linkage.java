package org.ddrs.generator.internal.front.link;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;

/** What the externs and the types of one spec stand for. */
public final class Linkage {
  /** For a spec that names no class. */
  public static final Linkage NONE =
      new Linkage(
          new ClassPath(ClassLoader.getPlatformClassLoader(), List.of()),
          List.of(),
          List.of(),
          Map.of(),
          List.of());

  private final ClassPath classPath;
  private final List<String> classes;
  private final List<Path> sources;
  private final Map<Operator, JavaMethod> methods;
  private final List<Diagnostic> unresolved;

  Linkage(
      ClassPath classPath,
      List<String> classes,
      List<Path> sources,
      Map<Operator, JavaMethod> methods,
      List<Diagnostic> unresolved) {
    this.classPath = classPath;
    this.classes = classes;
    this.sources = sources;
    this.methods = methods;
    this.unresolved = unresolved;
  }

  public ClassPath classPath() {
    return classPath;
  }

  /** The source files of those of its classes that were found as sources. */
  public List<Path> sources() {
    return sources;
  }

  /** The same, once those are compiled, and a loader has their classes. */
  public Linkage loadedBy(ClassLoader loader) {
    return new Linkage(
        new ClassPath(loader, classPath.sourceRoots()), classes, List.of(), methods, unresolved);
  }

  /** What could not be found. That is a fault only for work that runs the spec's Java. */
  public List<Diagnostic> unresolved() {
    return unresolved;
  }

  /** Whether no code of the user's can run. */
  public boolean isEmpty() {
    return classes.isEmpty();
  }

  public boolean isExtern(String operator) {
    return methods.keySet().stream().anyMatch(extern -> extern.span().written().equals(operator));
  }

  /** Whether a failure is what generated code, like {@link #externs}, makes of a null result. */
  public boolean isNullResult(Throwable failure) {
    return failure instanceof NullPointerException
        && methods.keySet().stream()
            .map(Linkage::gaveNull)
            .anyMatch(message -> message.equals(failure.getMessage()));
  }

  private static String gaveNull(Operator extern) {
    return "the extern " + extern.name() + " gave null";
  }

  /** The method of an extern from which a failure has come, if its stack trace shows one. */
  public Optional<String> thrower(Throwable failure) {
    // One extern may call another's method, so the outermost frame counts.
    return Stream.of(failure.getStackTrace())
        .flatMap(frame -> methods.values().stream().filter(method -> method.runsIn(frame)))
        .reduce((inner, outer) -> outer)
        .map(JavaMethod::qualifiedName);
  }

  /** All that compiled code takes from the class path, for the key of a cache. */
  public String identity() {
    return classes + " " + methods;
  }

  /**
   * Loads the methods. Nothing may be {@link #unresolved}.
   *
   * @throws Fault if Java refuses a class that its compiler could read
   */
  public Externs externs() {
    Map<Operator, MethodHandle> handles = new HashMap<>();
    methods.forEach((extern, method) -> handles.put(extern, load(extern, method)));
    return (extern, arguments) -> call(extern, requireNonNull(handles.get(extern)), arguments);
  }

  private MethodHandle load(Operator extern, JavaMethod method) {
    try {
      return method.handle(classPath.loader());
    } catch (ReflectiveOperationException | LinkageError | TypeNotPresentException e) {
      throw new Fault(
          ((OperatorKind.Extern) extern.kind()).span(),
          "cannot load " + method.qualifiedName() + ": " + e);
    }
  }

  private static Object call(Operator extern, MethodHandle method, List<Object> arguments) {
    try {
      return requireNonNull(method.invokeWithArguments(arguments), () -> gaveNull(extern));
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable undeclared) {
      throw new UndeclaredThrowableException(undeclared, undeclared.toString());
    }
  }
}
