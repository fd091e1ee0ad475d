package org.ddrs.generator;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.emit.GeneratedType;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.Notation;

/** Finds generated types whose names are too long for a file, or clash with {@code java.lang}. */
final class TypeNames {
  /** The public types that {@code java.lang} has in any Java from 17 to 25, previews included. */
  private static final Set<String> JAVA_LANG =
      Set.of(
          """
          AbstractMethodError Appendable ArithmeticException ArrayIndexOutOfBoundsException
          ArrayStoreException AssertionError AutoCloseable Boolean BootstrapMethodError Byte
          CharSequence Character Class ClassCastException ClassCircularityError ClassFormatError
          ClassLoader ClassNotFoundException ClassValue CloneNotSupportedException Cloneable
          Comparable Compiler Deprecated Double Enum EnumConstantNotPresentException Error
          Exception ExceptionInInitializerError Float FunctionalInterface IO IllegalAccessError
          IllegalAccessException IllegalArgumentException IllegalCallerException
          IllegalMonitorStateException IllegalStateException IllegalThreadStateException
          IncompatibleClassChangeError IndexOutOfBoundsException InheritableThreadLocal
          InstantiationError InstantiationException Integer InternalError InterruptedException
          Iterable LayerInstantiationException LinkageError Long MatchException Math Module
          ModuleLayer NegativeArraySizeException NoClassDefFoundError NoSuchFieldError
          NoSuchFieldException NoSuchMethodError NoSuchMethodException NullPointerException Number
          NumberFormatException Object OutOfMemoryError Override Package Process ProcessBuilder
          ProcessHandle Readable Record ReflectiveOperationException Runnable Runtime
          RuntimeException RuntimePermission SafeVarargs ScopedValue SecurityException
          SecurityManager Short StableValue StackOverflowError StackTraceElement StackWalker
          StrictMath String StringBuffer StringBuilder StringIndexOutOfBoundsException
          StringTemplate SuppressWarnings System Thread ThreadDeath ThreadGroup ThreadLocal
          Throwable TypeNotPresentException UnknownError UnsatisfiedLinkError
          UnsupportedClassVersionError UnsupportedOperationException VerifyError
          VirtualMachineError Void WrongThreadException
          """
              .strip()
              .split("\\s+"));

  /** How many characters a message shows of a file name, which is enough for any suffix. */
  private static final int ENDING = 20;

  private final Spec spec;
  private final List<GeneratedType> types;

  TypeNames(Spec spec, List<GeneratedType> types) {
    this.spec = spec;
    this.types = types;
  }

  /** A fault at a declaration, if a file that is named after it has too long a name. */
  static Optional<Diagnostic> tooLong(String file, Span declaration) {
    int bytes = bytes(file);
    if (bytes <= Limits.FILE_NAME_BYTES) {
      return Optional.empty();
    }
    String ending = file.substring(file.offsetByCodePoints(file.length(), -ENDING));
    return Optional.of(
        new Diagnostic(
            declaration,
            "this name is too long for %s: that takes %s bytes in UTF-8, and the limit is %s; shorten the name"
                .formatted(
                    file.contains(".") ? "the file ..." + ending : "the folder of its package",
                    bytes,
                    Limits.FILE_NAME_BYTES)));
  }

  private static int bytes(String file) {
    return file.getBytes(StandardCharsets.UTF_8).length;
  }

  /**
   * A fault for each name that is too long, the longest first. Class files have the longest names.
   */
  List<Diagnostic> tooLong() {
    String packageName = types.get(0).packageName();
    Stream<Map.Entry<String, Span>> folder =
        Stream.of(Map.entry(packageName.substring(packageName.lastIndexOf('.') + 1), spec.span()));
    Stream<Map.Entry<String, Span>> files =
        types.stream()
            .flatMap(type -> type.classFiles().stream().map(file -> Map.entry(file, span(type))));
    return Stream.concat(folder, files)
        .sorted(Comparator.comparingInt(file -> -bytes(file.getKey())))
        .flatMap(file -> tooLong(file.getKey(), file.getValue()).stream())
        .toList();
  }

  /** One warning for all the types that a wildcard import makes ambiguous, at the first. */
  Optional<Diagnostic> clashes() {
    List<GeneratedType> clashing =
        types.stream()
            .filter(type -> type.isPublic() && JAVA_LANG.contains(type.name()))
            .filter(type -> !isLiteral(type))
            .sorted(
                Comparator.comparing((GeneratedType type) -> !isOwn(span(type)))
                    .thenComparingInt(type -> span(type).start()))
            .toList();
    if (clashing.isEmpty()) {
      return Optional.empty();
    }
    GeneratedType first = clashing.get(0);
    String others =
        clashing.stream()
            .skip(1)
            .map(type -> type.name() + " (" + span(type).place() + ")")
            .collect(
                Collectors.joining(", ", clashing.size() == 2 ? ", as does " : ", as do ", ""));
    String message =
        """
        the generated type %1$s clashes with java.lang.%1$s%3$s; after 'import %2$s.*;' such a name \
        is ambiguous, so callers must also import the one they mean, as in 'import %2$s.%1$s;' or \
        'import java.lang.%1$s;'; or rename the declaration"""
            .formatted(first.name(), first.packageName(), clashing.size() == 1 ? "" : others);
    return Optional.of(new Diagnostic(span(first), message));
  }

  /**
   * Such a leaf is named after what it holds, as in {@code number}, and no other name is as good.
   */
  private static boolean isLiteral(GeneratedType type) {
    return type.operator()
        .filter(leaf -> leaf.notation().form() == Notation.Form.VALUE)
        .isPresent();
  }

  /** Whether it is in the spec's own file, and not an ancestor's. */
  private boolean isOwn(Span declaration) {
    return declaration.file().equals(spec.span().file());
  }

  private Span span(GeneratedType type) {
    return type.operator()
        .map(Operator::span)
        .or(() -> type.sort().map(Sort::span))
        .orElse(spec.span());
  }
}
