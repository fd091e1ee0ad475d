package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;

/** For GHC: lazy, or with strict data, parameters and bindings. */
record Haskell(boolean isStrict) implements Translation, Language {
  /** The operands are read anew in each round, so that no round can use the results of another. */
  private static final String TIMER =
      """
      main = do
        source <- open
        rounds <- next source
        count <- next source
        pairs <- replicateM count (liftM2 (,) (read%1$d source) (read%1$d source))
        forM_ pairs (\\(a, b) -> line (print%1$d (f%2$d a b)))
        operands <- newIORef pairs
        measure (return ()) $ replicateM_ rounds $
          readIORef operands >>= mapM_ (\\(a, b) -> evaluate (force%1$d (f%2$d a b)))
      """;

  private static final String TERM =
      "read%1$d source >>= \\v -> when whole (evaluate (force%1$d v)) >> return (print%1$d v)";

  @Override
  public String name() {
    return isStrict ? "GHC strict" : "GHC lazy";
  }

  @Override
  public List<Tool> tools() {
    return List.of(
        new Tool("ghc", "--numeric-version", "ghc"), new Tool("objcopy", "--version", "binutils"));
  }

  @Override
  public List<String> flags() {
    return List.of("-O2");
  }

  /**
   * GHC makes each constant and closed term a CAF, which keeps its value. GHCi can revert those of
   * the code that it loads, since it links them to {@code newRetainedCAF}. Doing the same lets the
   * driver call {@code revertCAFs}, and leaves the optimised code as it is.
   */
  @Override
  public List<List<String>> compile(Path folder) {
    String object = folder + "/Main.o";
    List<String> compile = new ArrayList<>(List.of("ghc", "-w", "-c", folder + "/Main.hs"));
    compile.addAll(flags());
    return List.of(
        compile,
        List.of("objcopy", "--redefine-sym", "newCAF=newRetainedCAF", object),
        List.of("ghc", "-package", "bytestring", object, "-o", folder + "/main"));
  }

  private Map<String, String> sources(Rules rules, String main) throws IOException {
    StringBuilder text = new StringBuilder(isStrict ? "{-# LANGUAGE Strict #-}\n" : "");
    text.append(Schedule.driver("Driver.hs"));
    for (Sort sort : rules.sorts()) {
      text.append(type(rules, sort)).append(reader(rules, sort));
      text.append(printer(rules, sort)).append(forcer(rules, sort));
    }
    for (Definition each : new Functions(rules, this).all()) {
      text.append(
          each.name() + " " + String.join(" ", each.parameters()) + " = " + each.body() + "\n");
    }
    return Map.of("Main.hs", text + main);
  }

  private static String type(Rules rules, Sort sort) {
    StringJoiner type = new StringJoiner(" | ", " = ", "").setEmptyValue("");
    for (Symbol symbol : rules.symbols(sort).stream().filter(rules::isData).toList()) {
      StringJoiner fields = new StringJoiner(" ").add("C" + rules.number(symbol));
      symbol.operator().operands().forEach(each -> fields.add("T" + rules.number(each.sort())));
      type.add(fields.toString());
    }
    return "data T" + rules.number(sort) + type + " deriving Eq\n";
  }

  private String reader(Rules rules, Sort sort) {
    List<Map.Entry<String, String>> cases = new ArrayList<>();
    for (Symbol symbol : rules.symbols(sort)) {
      String call = Functions.call(rules, this, symbol, Functions.parameters(symbol));
      String reads = String.join("", eachOperand(rules, symbol, "a%2$d <- read%1$d source; "));
      String result = (isStrict ? "return $! " : "return ") + call;
      cases.add(Map.entry("" + rules.number(symbol), "do { " + reads + result + " }"));
    }
    return "read%1$d :: Source -> IO T%1$d\nread%1$d source = next source >>= \\n -> %2$s\n"
        .formatted(rules.number(sort), match("n", cases));
  }

  private String printer(Rules rules, Sort sort) {
    return traversal(
        rules,
        sort,
        "print",
        "Builder",
        symbol -> {
          List<String> operands = eachOperand(rules, symbol, "print%d a%d");
          String name = "byteString \"" + rules.name(symbol);
          return operands.isEmpty()
              ? name + "\""
              : name
                  + "(\" <> "
                  + String.join(" <> char7 ',' <> char7 ' ' <> ", operands)
                  + " <> char7 ')'";
        });
  }

  /**
   * A lazy result is computed by walking it. The walk ends with the first operand of the same sort,
   * since numerals and lists nest there.
   */
  private String forcer(Rules rules, Sort sort) {
    if (isStrict) {
      return "force%1$d :: T%1$d -> ()\nforce%1$d term = term `seq` ()\n"
          .formatted(rules.number(sort));
    }
    return traversal(
        rules,
        sort,
        "force",
        "()",
        symbol -> {
          List<String> walks = new ArrayList<>(eachOperand(rules, symbol, "force%d a%d"));
          Collections.rotate(walks, -1 - symbol.operandSorts().indexOf(sort));
          return walks.isEmpty() ? "()" : String.join(" `seq` ", walks);
        });
  }

  private String traversal(
      Rules rules, Sort sort, String name, String result, Function<Symbol, String> body) {
    List<Map.Entry<String, String>> cases = new ArrayList<>();
    for (Symbol symbol : rules.symbols(sort).stream().filter(rules::isData).toList()) {
      cases.add(
          Map.entry(
              construct("C" + rules.number(symbol), Functions.parameters(symbol)),
              body.apply(symbol)));
    }
    return "%1$s%2$d :: T%2$d -> %3$s\n%1$s%2$d term = %4$s\n"
        .formatted(name, rules.number(sort), result, match("term", cases));
  }

  /** Fills a format with the number of each operand's sort, and its position. */
  private static List<String> eachOperand(Rules rules, Symbol symbol, String format) {
    List<Parameter.Operand> operands = symbol.operator().operands();
    return IntStream.range(0, operands.size())
        .mapToObj(i -> format.formatted(rules.number(operands.get(i).sort()), i))
        .toList();
  }

  @Override
  public Map<String, String> evaluator(Rules rules) throws IOException {
    List<Map.Entry<String, String>> cases =
        IntStream.range(0, rules.sorts().size())
            .mapToObj(sort -> Map.entry("" + sort, TERM.formatted(sort)))
            .toList();
    return sources(
        rules, "main = run $ \\whole source -> next source >>= \\n -> " + match("n", cases) + "\n");
  }

  @Override
  public Map<String, String> timer(Rules rules, Symbol operator) throws IOException {
    return sources(rules, TIMER.formatted(rules.number(operator.sort()), rules.number(operator)));
  }

  @Override
  public String construct(String constructor, List<String> arguments) {
    return arguments.isEmpty()
        ? constructor
        : "(" + constructor + " " + String.join(" ", arguments) + ")";
  }

  @Override
  public String constant(String name) {
    return name;
  }

  @Override
  public String alias(String name, String pattern) {
    return name + "@" + pattern;
  }

  @Override
  public String match(String subject, List<Map.Entry<String, String>> cases) {
    return cases.stream()
        .map(each -> "\n  " + each.getKey() + " -> " + each.getValue())
        .collect(Collectors.joining(";", "case " + subject + " of {", " }"));
  }

  @Override
  public String comparison(Condition.Equality<String> condition, boolean withConstant) {
    return condition.left() + (condition.equal() ? " == " : " /= ") + condition.right();
  }

  @Override
  public String failure() {
    return "(error \"" + Failure.NO_RULE + "\")";
  }
}
