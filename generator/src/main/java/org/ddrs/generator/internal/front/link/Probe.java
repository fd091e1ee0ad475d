package org.ddrs.generator.internal.front.link;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LiteralType;
import org.jspecify.annotations.Nullable;

/**
 * A run of javac on one class, which calls each extern as generated code does. So the choice among
 * overloads is javac's own. Of the user's sources it reads only the declarations that it needs.
 */
final class Probe implements AutoCloseable {
  /** The method that javac chose, and the type of the call. */
  record Call(ExecutableElement method, TypeMirror result) {}

  /** The errors of a sound source file that names classes which are yet to be generated. */
  private static final Pattern NOT_GENERATED =
      Pattern.compile(
          "compiler\\.err\\.(cant\\.resolve|doesnt\\.exist|import\\.static|static\\.imp|unmappable).*");

  /** The errors after which javac's parser may have dropped a declaration. */
  private static final Pattern SYNTAX =
      Pattern.compile(
          "compiler\\.err\\.(expected|illegal\\.(start|char)|premature|unclosed|record\\.header|class\\.method).*");

  private final List<Operator> externs;
  private final StandardJavaFileManager files;
  private final DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
  private final JavaFileObject source;
  private final JavacTask task;

  /** The call of each extern, by its line. */
  private final Map<Long, TreePath> calls = new HashMap<>();

  Probe(List<Operator> externs, ClassPath classPath) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    this.externs = externs;
    this.files = compiler.getStandardFileManager(messages, Locale.ROOT, StandardCharsets.UTF_8);
    this.source = new Source(text(externs));
    try {
      files.setLocation(StandardLocation.CLASS_PATH, classPath.entries());
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, classPath.sourceRoots());
      List<String> flags = List.of("-proc:none", "-Xprefer:source", "-Xmaxerrs", "1000000");
      this.task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(), new NoModule(files), messages, flags, null, List.of(source));
      task.parse().forEach(this::findCalls);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isAvailable() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  static String noCompiler() {
    return "finding the Java that this names needs a JDK, but the Java in %s has no compiler (the module jdk.compiler)"
        .formatted(System.getProperty("java.home"));
  }

  /** Whether a sort of values has an array type or type arguments, as a component's can. */
  static boolean isComposite(Sort sort) {
    return sort.javaClass().filter(type -> type.name().matches(".*[<\\[].*")).isPresent();
  }

  private static List<String> composites(List<Operator> externs) {
    return externs.stream()
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(each.sort()), each.operands().stream().map(Parameter.Operand::sort)))
        .filter(Probe::isComposite)
        .map(Probe::javaName)
        .distinct()
        .toList();
  }

  /** The type of such a sort that an extern takes or gives. The probe has a field of each. */
  TypeMirror composite(Sort sort) {
    return ElementFilter.fieldsIn(elements().getTypeElement("$ddrs.$Probe").getEnclosedElements())
        .get(composites(externs).indexOf(javaName(sort)))
        .asType();
  }

  /** Extern number n, from 0, is on line n + 2. No name here can hide one of the user's. */
  private static String text(List<Operator> externs) {
    StringBuilder text = new StringBuilder("package $ddrs; class $Probe {\n");
    for (int n = 0; n < externs.size(); n++) {
      Operator extern = externs.get(n);
      OperatorKind.Extern target = (OperatorKind.Extern) extern.kind();
      String method = target.className() + "." + target.method();
      List<String> parameters = new ArrayList<>();
      List<String> arguments = new ArrayList<>();
      for (Parameter.Operand operand : extern.operands()) {
        String type = javaName(operand.sort());
        parameters.add(type + " $" + arguments.size());
        arguments.add("$" + arguments.size());
      }
      text.append(
          "void $%s(%s) throws Throwable { %s(%s); }\n"
              .formatted(n, String.join(", ", parameters), method, String.join(", ", arguments)));
    }
    List<String> types = composites(externs);
    for (int n = 0; n < types.size(); n++) {
      text.append(types.get(n)).append(" $").append(n).append(";\n");
    }
    return text.append('}').toString();
  }

  /** The qualified name of a type of values. */
  static String javaName(Sort sort) {
    LiteralType type = sort.literals().orElseThrow();
    return switch (type) {
      case OBJECT -> sort.javaClass().orElseThrow().name();
      case STRING -> "java.lang." + type;
      case BIG_INTEGER, BIG_DECIMAL -> "java.math." + type;
      case BOOLEAN, INT, LONG, DOUBLE, CHAR -> type.toString();
    };
  }

  private void findCalls(CompilationUnitTree unit) {
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void none) {
        long start = Trees.instance(task).getSourcePositions().getStartPosition(unit, call);
        calls.put(unit.getLineMap().getLineNumber(start), getCurrentPath());
        return null;
      }
    }.scan(unit, null);
  }

  Elements elements() {
    return task.getElements();
  }

  Types types() {
    return task.getTypes();
  }

  /**
   * The methods of a class, inherited ones too. A source may declare more than javac lists: it
   * takes a class that it cannot find to be the same as any other, and so an overload for a
   * duplicate.
   */
  List<ExecutableElement> methods(TypeElement owner) {
    Set<Element> members = new LinkedHashSet<>(elements().getAllMembers(owner));
    Trees trees = Trees.instance(task);
    for (Element type : members.stream().map(Element::getEnclosingElement).distinct().toList()) {
      TreePath path = trees.getPath(type);
      if (path != null && path.getLeaf() instanceof ClassTree declaration) {
        declaration.getMembers().stream()
            .filter(MethodTree.class::isInstance)
            .flatMap(method -> Stream.ofNullable(trees.getElement(new TreePath(path, method))))
            .forEach(members::add);
      }
    }
    return ElementFilter.methodsIn(List.copyOf(members));
  }

  /** What the call of an extern resolves to; empty if javac refuses it. */
  Optional<Call> call(Operator extern) {
    TreePath path = calls.get(line(extern));
    Trees trees = Trees.instance(task);
    // Asking for an element attributes the class around it, and no other.
    return path != null
            && trees.getElement(path) instanceof ExecutableElement method
            && errorsAt(extern).findAny().isEmpty()
        ? Optional.of(new Call(method, requireNonNull(trees.getTypeMirror(path))))
        : Optional.empty();
  }

  /** Whether that is why the {@link #call} was refused. */
  boolean isAmbiguous(Operator extern) {
    return errorsAt(extern).anyMatch(error -> error.getCode().equals("compiler.err.ref.ambiguous"));
  }

  /** The first fault in a file of the user's. What javac says after one cannot be trusted. */
  Optional<String> damage() {
    return errors()
        .filter(
            error ->
                source.equals(error.getSource())
                    ? error.getCode().equals("compiler.err.cant.access")
                    : !NOT_GENERATED.matcher(error.getCode()).matches())
        .map(error -> error.getMessage(Locale.ROOT).strip().replaceAll("\\s*\\R\\s*", "; "))
        .findFirst();
  }

  /** The source file of a class, unless it was read from a class file. */
  Optional<Path> sourceFile(TypeElement type) {
    return Optional.ofNullable(Trees.instance(task).getPath(type))
        .map(path -> files.asPath(path.getCompilationUnit().getSourceFile()));
  }

  /** The first error of syntax in the source of a class that is not inside a block of code. */
  Optional<String> syntaxError(TypeElement type) {
    TreePath path = Trees.instance(task).getPath(type);
    if (path == null) {
      return Optional.empty();
    }
    CompilationUnitTree unit = path.getCompilationUnit();
    return errors()
        .filter(error -> unit.getSourceFile().equals(error.getSource()))
        .filter(error -> SYNTAX.matcher(error.getCode()).matches())
        .filter(error -> error.getCode().contains("eof") || !isInBlock(unit, error.getPosition()))
        .map(
            error ->
                "%s:%s: %s"
                    .formatted(
                        unit.getSourceFile().getName(),
                        error.getLineNumber(),
                        error.getMessage(Locale.ROOT).lines().findFirst().orElse("")))
        .findFirst();
  }

  private boolean isInBlock(CompilationUnitTree unit, long position) {
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    return Boolean.TRUE.equals(
        new TreeScanner<Boolean, @Nullable Void>() {
          @Override
          public Boolean visitBlock(BlockTree block, @Nullable Void none) {
            return positions.getStartPosition(unit, block) < position
                && position < positions.getEndPosition(unit, block);
          }

          @Override
          public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
            return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
          }
        }.scan(unit, null));
  }

  /** Whether the class path has a file for a top-level class, be it readable or not. */
  boolean hasClassFile(String name) {
    try {
      return files.getJavaFileForInput(StandardLocation.CLASS_PATH, name, JavaFileObject.Kind.CLASS)
          != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private long line(Operator extern) {
    return externs.indexOf(extern) + 2L;
  }

  private Stream<Diagnostic<? extends JavaFileObject>> errorsAt(Operator extern) {
    long line = line(extern);
    return errors()
        .filter(error -> source.equals(error.getSource()) && error.getLineNumber() == line);
  }

  private Stream<Diagnostic<? extends JavaFileObject>> errors() {
    return messages.getDiagnostics().stream()
        .filter(message -> message.getKind() == Diagnostic.Kind.ERROR);
  }

  @Override
  public void close() {
    try {
      files.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String text) {
      super(URI.create("memory:///Probe.java"), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  /** Hides a {@code module-info.java}, with which javac would look on no class path. */
  private static final class NoModule extends ForwardingJavaFileManager<StandardJavaFileManager> {
    NoModule(StandardJavaFileManager files) {
      super(files);
    }

    @Override
    public @Nullable JavaFileObject getJavaFileForInput(
        Location location, String name, JavaFileObject.Kind kind) throws IOException {
      return location == StandardLocation.SOURCE_PATH && name.equals("module-info")
          ? null
          : super.getJavaFileForInput(location, name, kind);
    }
  }
}
