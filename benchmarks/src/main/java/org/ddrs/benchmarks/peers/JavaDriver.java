package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;

/**
 * Writes the driver of an engine on the JVM. As in the other languages, each sort has a function
 * that takes the next number, reads the operands, and calls that symbol.
 *
 * @param type the Java type of a sort that has a symbol
 * @param call the expression that applies a symbol to arguments
 * @param print statements that print {@code term}
 */
record JavaDriver(
    Rules rules,
    Function<Sort, String> type,
    BiFunction<Symbol, List<String>, String> call,
    String print) {
  /** The estimated bytes of code at which a method is split. The JIT takes none over 8,000. */
  static final int METHOD_BYTES = 5000;

  Map<String, String> sources() throws IOException {
    StringBuilder text = new StringBuilder("final class Terms {\n");
    text.append("static void print(Object term) throws java.io.IOException { " + print + " }\n")
        .append("static Object read(int sort) { switch (sort) {\n");
    for (Sort sort : rules.sorts()) {
      text.append("  case %1$d: return read%1$d();\n".formatted(rules.number(sort)));
    }
    text.append("  default: throw new AssertionError(sort);\n} }\n");
    rules.sorts().forEach(sort -> reader(sort, text));
    Map<String, String> sources = new HashMap<>();
    sources.put("Terms.java", text + "}\n");
    sources.put("Driver.java", Schedule.driver("Driver.java.txt"));
    sources.put("Snapshot.java", Schedule.driver("Snapshot.java.txt"));
    return sources;
  }

  private void reader(Sort sort, StringBuilder text) {
    String name = "read" + rules.number(sort);
    if (rules.symbols(sort).isEmpty()) {
      text.append("static <T> T " + name + "() { throw new AssertionError(); }\n");
      return;
    }
    String result = type.apply(sort);
    text.append("static %s %s() { int n = Driver.next(); switch (n) {\n".formatted(result, name));
    int bytes = 0;
    for (Symbol symbol : rules.symbols(sort)) {
      if (bytes > METHOD_BYTES) {
        String rest = name + "From" + rules.number(symbol);
        text.append("  default: return " + rest + "(n);\n} }\n")
            .append("static %s %s(int n) { switch (n) {\n".formatted(result, rest));
        bytes = 0;
      }
      List<String> operands = new ArrayList<>();
      symbol.operandSorts().forEach(each -> operands.add("read" + rules.number(each) + "()"));
      text.append(
          "  case %d: return %s;\n".formatted(rules.number(symbol), call.apply(symbol, operands)));
      bytes += 12 + 3 * operands.size();
    }
    text.append("  default: return (" + result + ") Driver.results[~n];\n} }\n");
  }
}
