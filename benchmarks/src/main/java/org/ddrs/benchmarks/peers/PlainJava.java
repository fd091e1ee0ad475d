package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;

/**
 * Java as it is written by hand. A sort is a sealed interface, with an enum for its constants and a
 * record for each other constructor. The rules recurse, on a thread with a large stack.
 */
final class PlainJava implements Translation {
  private static final String MAIN =
      """
      public class Main {
        static Object sink;

        public static void main(String[] arguments) throws Exception {
          Driver.load(arguments[0]);
          new Thread(null, null, "rules", 1L << 30) {
            @Override
            public void run() {
              try {
                %s
              } catch (Throwable e) {
                System.err.println(e);
                System.exit(1);
              }
            }
          }.start();
        }

      %s}
      """;

  private static final String TIMER =
      """
      int rounds = Driver.next();
      T%1$d[] operands = new T%1$d[2 * Driver.next()];
      java.util.Arrays.setAll(operands, i -> Terms.read%1$d());
      for (int i = 0; i < operands.length; i += 2) {
        Driver.line(Rules.f%2$d(operands[i], operands[i + 1]));
      }
      Driver.drain();
      Driver.measure(arguments, () -> sink = null, () -> {
        for (int round = 0; round < rounds; round++) {
          for (int i = 0; i < operands.length; i += 2) {
            sink = Rules.f%2$d(operands[i], operands[i + 1]);
          }
        }
      });
      """;

  @Override
  public String name() {
    return "java";
  }

  @Override
  public List<Tool> tools() {
    return List.of(Jdk.JAVAC);
  }

  @Override
  public List<String> flags() {
    return List.of();
  }

  @Override
  public List<List<String>> compile(Path folder) throws IOException {
    return List.of(Jdk.compile(folder, "-J-Xss512m"));
  }

  @Override
  public List<String> command(Path folder) {
    return Jdk.run(folder, "Main");
  }

  @Override
  public Map<String, String> evaluator(Rules rules) throws IOException {
    return sources(rules, "Driver.run(arguments, Main.class);");
  }

  @Override
  public Map<String, String> timer(Rules rules, Symbol operator) throws IOException {
    return sources(rules, TIMER.formatted(rules.number(operator.sort()), rules.number(operator)));
  }

  private static Map<String, String> sources(Rules rules, String main) throws IOException {
    JavaTerms terms = new JavaTerms(rules);
    Map<String, String> sources =
        new JavaDriver(
                rules,
                terms::type,
                (symbol, arguments) ->
                    (rules.hasRules(symbol) ? "Main.Rules." : "") + terms.call(symbol, arguments),
                "((Term) term).print();")
            .sources();
    String methods = new JavaMethods(rules, terms).all();
    sources.put(
        "Main.java", MAIN.formatted(main, "static final class Rules {\n" + methods + "}\n"));
    StringBuilder types = new StringBuilder("interface Term { void print(); }\n");
    rules.sorts().forEach(sort -> declare(rules, terms, sort, types));
    sources.put("Term.java", types + terms.data());
    return sources;
  }

  private static void declare(Rules rules, JavaTerms terms, Sort sort, StringBuilder text) {
    List<Symbol> data = rules.symbols(sort).stream().filter(rules::isData).toList();
    String type = terms.type(sort);
    text.append((data.isEmpty() ? "" : "sealed ") + "interface " + type + " extends Term {}\n");
    StringJoiner constants = new StringJoiner(", ");
    for (Symbol symbol : data) {
      String name = rules.name(symbol);
      if (symbol.arity() == 0) {
        constants.add("C%d(\"%s\")".formatted(rules.number(symbol), name));
        continue;
      }
      StringJoiner operands = new StringJoiner(" Driver.put(\", \"); ");
      Functions.parameters(symbol).forEach(field -> operands.add(field + ".print();"));
      text.append(
          """
          record C%d(%s) implements %s {
            public void print() { Driver.put("%s("); %s Driver.put(")"); }
          }
          """
              .formatted(rules.number(symbol), terms.parameters(symbol), type, name, operands));
    }
    if (constants.length() > 0) {
      text.append(
          """
          enum E%1$d implements T%1$d {
            %2$s;
            private final String text;
            E%1$d(String text) { this.text = text; }
            public void print() { Driver.put(text); }
          }
          """
              .formatted(rules.number(sort), constants));
    }
  }
}
