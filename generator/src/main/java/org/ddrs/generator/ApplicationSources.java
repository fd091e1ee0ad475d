package org.ddrs.generator;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.ddrs.generator.internal.back.emit.JavaNames;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.run.ApplicationClasses;
import org.ddrs.generator.internal.front.link.ClassPath;
import org.ddrs.generator.internal.front.link.Linkage;
import org.ddrs.generator.internal.model.source.Diagnostic;

/**
 * Compiles the sources that a system needs in order to run. They may call its normaliser, which is
 * then generated for them, in the package where they look for it.
 */
final class ApplicationSources {
  private static final Pattern NO_PACKAGE = Pattern.compile("package (\\S+) does not exist");

  /** How many of javac's errors are shown. */
  private static final int SHOWN = 5;

  private final RewriteSystem system;
  private final Linkage linkage;
  private final ClassPath classPath;

  private ApplicationSources(RewriteSystem system, Linkage linkage) {
    this.system = system;
    this.linkage = linkage;
    this.classPath = linkage.classPath();
  }

  /** Gives a linkage whose loader has the classes. */
  static Linkage compile(RewriteSystem system, Linkage linkage) throws DdrsException {
    Map<String, byte[]> classes = new ApplicationSources(system, linkage).classes();
    return linkage.loadedBy(new ApplicationClasses(classes, linkage.classPath().entries()));
  }

  private Map<String, byte[]> classes() throws DdrsException {
    ApplicationClasses.Result result = compile(Map.of());
    Optional<String> home = result.errors().stream().flatMap(this::homes).findFirst();
    if (home.isPresent()) {
      result = compile(generate(home.get(), JavaSources.Options.DEFAULT));
    }
    if (home.isPresent() && !result.errors().isEmpty()) {
      // Such code has the methods of plain code too.
      JavaSources.Options all = JavaSources.Options.DEFAULT.withMetered(true).withTraced(true);
      result = compile(generate(home.get(), all));
    }
    if (result.errors().isEmpty()) {
      return result.classes();
    }
    Diagnostic fault =
        new Diagnostic(
            system.spec().span(),
            "the Java sources that this spec needs do not compile; if they use other code, add its sources to --source-path or its classes to --class-path");
    throw DdrsException.ofRendered(
        List.of(
            result.errors().stream()
                .limit(SHOWN)
                .map(error -> "\nnote: " + describe(error))
                .collect(Collectors.joining("", fault.render(Diagnostic.Severity.ERROR), ""))));
  }

  private ApplicationClasses.Result compile(Map<String, String> generated) {
    return ApplicationClasses.compile(
        linkage.sources(), generated, classPath.sourceRoots(), classPath.entries());
  }

  private Map<String, String> generate(String home, JavaSources.Options options)
      throws DdrsException {
    return JavaSources.generate(List.of(system), home, 17, options).files();
  }

  /** The package above that of this system or a used one, if an error is about the lack of that. */
  private Stream<String> homes(javax.tools.Diagnostic<? extends JavaFileObject> error) {
    Matcher missing = NO_PACKAGE.matcher(error.getMessage(Locale.ROOT));
    if (!missing.lookingAt() || missing.group(1).startsWith("java.")) {
      return Stream.empty();
    }
    String name = missing.group(1);
    return Stream.concat(Stream.of(system.spec()), system.spec().used().stream())
        .map(spec -> JavaNames.packageOf(spec, Target.shared("p", 17, false)).substring(1))
        .filter(name::endsWith)
        .map(own -> name.substring(0, name.length() - own.length()));
  }

  private static String describe(javax.tools.Diagnostic<? extends JavaFileObject> error) {
    String place =
        error.getSource() == null
            ? ""
            : error.getSource().getName() + ":" + error.getLineNumber() + ": ";
    return place + error.getMessage(Locale.ROOT).strip().replaceAll("\\s*\\R\\s*", "; ");
  }
}
