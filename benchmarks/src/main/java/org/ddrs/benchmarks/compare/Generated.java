package org.ddrs.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.benchmarks.peers.Launcher;
import org.ddrs.benchmarks.peers.Program;
import org.ddrs.generator.internal.back.emit.JavaNames;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;

/** Builds programs from generated code, as a user does: {@code ddrs generate}, and then javac. */
final class Generated {
  private static final String MAIN =
      """
      import java.nio.file.*;

      public class Main {
        public static void main(String[] arguments) throws java.io.IOException {
          var out = new java.io.FileOutputStream(java.io.FileDescriptor.out);
          for (String term : Files.readAllLines(Path.of(arguments[0]))) {
            ((ddrs.runtime.Node) %s.parse(term)).writeTo(out);
            out.write(10);
          }
        }
      }
      """;

  private final Launcher launcher;
  private final Path ddrs;

  Generated(Launcher launcher, Path ddrs) {
    this.launcher = launcher;
    this.ddrs = ddrs;
  }

  private static String jdk(String tool) {
    return Path.of(System.getProperty("java.home"), "bin", tool).toString();
  }

  /** Runs the {@code ddrs} command. */
  Launcher.Run run(String... arguments) throws IOException {
    return launcher.run(Stream.concat(Stream.of(ddrs.toString()), Stream.of(arguments)).toList());
  }

  /** Generates into a new folder. */
  Launcher.Run generate(String spec, Path folder) throws IOException {
    return run("generate", spec, "--proofs", "off", "-o", folder.toString());
  }

  /** Compiles all sources in a folder, to the same folder. */
  Launcher.Run compile(Path folder) throws IOException {
    List<String> command = new ArrayList<>(List.of(jdk("javac"), "-d", folder.toString()));
    sources(folder).forEach(source -> command.add(source.toString()));
    return launcher.run(command);
  }

  private static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  /** A program that reads the file's terms as text, and prints their normal forms. */
  Program evaluator(Path file, Spec spec, List<String> terms) throws IOException {
    Path input = launcher.write("terms", String.join("\n", terms));
    Path folder = input.resolveSibling("classes");
    double seconds = generate(file.toString(), folder).seconds();
    String normaliser = JavaNames.normaliserOf(spec, Target.embedded("ddrs", 17, false));
    Files.writeString(folder.resolve("Main.java"), MAIN.formatted(normaliser));
    return new Program(
        List.of(jdk("java"), "-cp", folder.toString(), "Main", input.toString()),
        seconds + compile(folder).seconds(),
        Optional::of,
        spec.signature().declaredOperators().stream()
            .collect(
                Collectors.toMap(
                    operator -> operator.notation().symbol(),
                    operator -> new Symbol(operator, List.of()))));
  }
}
