package org.ddrs.benchmarks.peers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Symbol;

/**
 * How a functional language spells a program. Sort n is the type {@code Tn}; symbol n is the
 * constructor {@code Cn} and the function {@code fn}. A program reads numbers from the file that is
 * its argument, in which a term is the numbers of its symbols in preorder.
 */
interface Language {
  /** A function; its name may have a suffix, if it takes over where the cases before it end. */
  record Definition(String name, List<String> parameters, String body) {}

  String name();

  Tool tool();

  String fileName();

  List<String> compile(Path source, Path executable);

  /** The datatypes, the definitions, and for each sort {@code readN} and {@code printN}. */
  String library(Rules rules, List<Definition> definitions);

  /**
   * A main program that reads a count, then that many sorts with terms, and prints each normal
   * form.
   */
  String evaluator(Rules rules);

  /**
   * Reads the rounds, a count, and so many pairs of operands. Prints the results, and then to
   * standard error the seconds for the batch in each iteration.
   */
  String timer(Rules rules, Symbol operator);

  String construct(String constructor, List<String> arguments);

  /** The value of a definition with no parameters, which is computed once. */
  String constant(String name);

  String alias(String name, String pattern);

  /** The first case whose patterns match; each is a tuple. */
  String match(String subject, List<Map.Entry<String, String>> cases);

  String comparison(Condition.Equality<String> condition, boolean withConstant);

  String failure();
}
