package org.ddrs.benchmarks.peers;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.back.emit.JavaNames;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;

/** Builds programs from generated code, as a user does: it generates, and then runs javac. */
public final class Ddrs implements Engine {
  /** Writes the code for a file, with the runtime, in the package {@code ddrs}. */
  public interface Generator {
    void generate(Path file, Path folder) throws IOException;
  }

  private record Code(Path folder, double seconds, Map<Path, String> sources) {}

  /** How deep the driver may recurse on the stack of the main thread. */
  private static final int DEPTH = 500;

  private static final Target TARGET = Target.embedded("ddrs", 17, false);
  private static final Pattern METHOD =
      Pattern.compile("(?m)^ *public static\\s+([^\\s(]+)\\s+([^\\s(]+)\\(");

  private static final String MAIN =
      """
      import java.io.*;

      public class Main {
        public static void main(String[] arguments) throws IOException {
          byte[] input = new FileInputStream(arguments[0]).readAllBytes();
          var out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
          for (String term : new String(input, "UTF-8").split("\\n")) {
            ((ddrs.runtime.Node) %s.parse(term)).writeTo(out);
            out.write(10);
          }
          out.flush();
        }
      }
      """;

  private static final String WARM =
      """
      public class Warm {
        public static void main(String[] arguments) throws Exception {
          Driver.load(arguments[0]);
          Driver.run(arguments, %s.class);
        }
      }
      """;

  private final String name;
  private final Launcher launcher;
  private final Generator generator;
  private final Builds<Path, Code> generated = new Builds<>();
  private final Builds<Path, Double> compiled = new Builds<>();

  public Ddrs(String name, Launcher launcher, Generator generator) {
    this.name = name;
    this.launcher = launcher;
    this.generator = generator;
  }

  @Override
  public String name() {
    return name;
  }

  /** Whether both generate the same sources for a task. It is false if either fails to. */
  public boolean hasSameCode(Ddrs other, Task task) throws IOException {
    try {
      return code(task).sources().equals(other.code(task).sources());
    } catch (Failure failure) {
      return false;
    }
  }

  /** A program that reads the terms as text. */
  @Override
  public Program evaluator(Task task) throws IOException {
    return program(task, "Main", String.join("\n", task.texts()));
  }

  @Override
  public Timing time(Task task, double enough, double limit) throws IOException {
    return program(task, "Warm", Numbers.of(task, DEPTH)).time(launcher, enough, limit);
  }

  private Program program(Task task, String main, String input) throws IOException {
    Code code = code(task);
    double seconds = compiled.get(task.source(), () -> compile(task.rules(), code));
    return new Program(
        Jdk.run(code.folder(), main, launcher.write(task.name(), input).toString()),
        code.seconds() + seconds,
        Optional::of,
        task.rules().spellings(symbol -> symbol.operator().notation().symbol()));
  }

  private Code code(Task task) throws IOException {
    return generated.get(
        task.source(),
        () -> {
          Path folder = launcher.newFolder();
          long start = System.nanoTime();
          generator.generate(task.source(), folder);
          double seconds = (System.nanoTime() - start) / 1e9;
          Map<Path, String> sources = new HashMap<>();
          for (Path source : Jdk.sources(folder)) {
            sources.put(folder.relativize(source), Files.readString(source));
          }
          return new Code(folder, seconds, sources);
        });
  }

  private double compile(Rules rules, Code code) throws IOException {
    String normaliser = JavaNames.normaliserOf(rules.spec(), TARGET);
    Map<String, String> sources = driver(rules, normaliser, code).sources();
    sources.put("Main.java", MAIN.formatted(normaliser));
    sources.put("Warm.java", WARM.formatted(normaliser));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Files.writeString(code.folder().resolve(source.getKey()), source.getValue());
    }
    return launcher.run(Jdk.compile(code.folder())).seconds();
  }

  /** The normaliser starts with a public method for each operator, in the order of declaration. */
  private static JavaDriver driver(Rules rules, String normaliser, Code code) {
    String text =
        requireNonNull(code.sources().get(Path.of(normaliser.replace('.', '/') + ".java")));
    Iterator<MatchResult> declarations = METHOD.matcher(text).results().iterator();
    Map<Operator, String> methods = new HashMap<>();
    Map<Sort, String> types = new HashMap<>();
    String prefix = JavaNames.packageOf(rules.spec(), TARGET) + ".";
    for (Operator operator : rules.spec().signature().declaredOperators()) {
      MatchResult declaration = declarations.next();
      types.put(operator.sort(), prefix + declaration.group(1));
      methods.put(operator, normaliser + "." + declaration.group(2));
    }
    return new JavaDriver(
        rules,
        sort -> requireNonNull(types.get(sort)),
        (symbol, arguments) -> call(requireNonNull(methods.get(symbol.operator())), arguments),
        "Driver.drain(); ((ddrs.runtime.Node) term).writeTo(Driver.OUT);");
  }

  private static String call(String method, List<String> arguments) {
    return method + "(" + String.join(", ", arguments) + ")";
  }
}
