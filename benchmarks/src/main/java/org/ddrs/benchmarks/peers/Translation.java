package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.Symbol;

/**
 * Turns rules into a program in some language. Sort n is the type {@code Tn}; symbol n is the
 * constructor {@code Cn} and the function {@code fn}. The first argument of a program is a file of
 * {@link Numbers}. Sources are given by their file names.
 */
interface Translation {
  String name();

  /** The compiler comes first. */
  List<Tool> tools();

  /** The compiler's flags for optimisation. */
  List<String> flags() throws IOException;

  /** A program that prints the normal form of each term, and can {@link Program#time} itself. */
  Map<String, String> evaluator(Rules rules) throws IOException;

  /** A program that prints the results of one round of a batch, and times the batch. */
  Map<String, String> timer(Rules rules, Symbol operator) throws IOException;

  /** The commands that compile the sources in a folder. */
  List<List<String>> compile(Path folder) throws IOException;

  /** The command that runs the program compiled there. */
  default List<String> command(Path folder) {
    return Launcher.withLargeStack(List.of(folder.resolve("main").toString()));
  }
}
