package org.ddrs.benchmarks.peers;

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

/** For {@code ghc -O2}: lazy, or with strict data, parameters and bindings. */
record Haskell(boolean isStrict) implements Language {
  private static final String PRELUDE =
      """
      {-# LANGUAGE OverloadedStrings, EmptyCase, EmptyDataDeriving, BangPatterns %s #-}
      import Control.Exception (evaluate)
      import Control.Monad
      import Data.ByteString.Builder
      import qualified Data.ByteString.Char8 as B
      import Data.IORef
      import GHC.Clock (getMonotonicTime)
      import System.Environment (getArgs)
      import System.IO
      next :: IORef B.ByteString -> IO Int
      next source = do
        Just (n, rest) <- B.readInt <$> readIORef source
        writeIORef source (B.drop 1 rest)
        return n
      open :: IO (IORef B.ByteString)
      open = getArgs >>= B.readFile . head >>= newIORef
      """;

  /** The operands are read anew in each round, so that no round can use the results of another. */
  private static final String TIMER =
      """
      main = do
        source <- open
        rounds <- next source
        count <- next source
        pairs <- replicateM count (liftM2 (,) (read%1$d source) (read%1$d source))
        forM_ pairs (\\(a, b) -> hPutBuilder stdout (print%1$d (f%2$d a b) <> char7 '\\n'))
        operands <- newIORef pairs
        replicateM_ %3$d $ do
          start <- getMonotonicTime
          let go batches = do
                replicateM_ rounds (readIORef operands >>= mapM_ (\\(a, b) -> evaluate (%5$s (f%2$d a b))))
                now <- getMonotonicTime
                if now - start < %4$d / 1000 then go (batches + 1) else hPrint stderr ((now - start) / batches)
          go 1
      """;

  @Override
  public String name() {
    return isStrict ? "GHC strict" : "GHC lazy";
  }

  @Override
  public Tool tool() {
    return new Tool("ghc", "--numeric-version", "ghc");
  }

  @Override
  public String fileName() {
    return "Main.hs";
  }

  @Override
  public List<String> compile(Path source, Path executable) {
    return List.of("ghc", "-O2", "-w", source.toString(), "-o", executable.toString());
  }

  @Override
  public String library(Rules rules, List<Definition> definitions) {
    StringBuilder text = new StringBuilder(PRELUDE.formatted(isStrict ? ", Strict" : ""));
    for (Sort sort : rules.sorts()) {
      text.append(type(rules, sort)).append(reader(rules, sort)).append(printer(rules, sort));
    }
    for (Definition each : definitions) {
      text.append(
          each.name() + " " + String.join(" ", each.parameters()) + " = " + each.body() + "\n");
    }
    return text.toString();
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
      cases.add(Map.entry("" + rules.number(symbol), "do { " + reads + "return " + call + " }"));
    }
    return "read%1$d :: IORef B.ByteString -> IO T%1$d\nread%1$d source = next source >>= \\n -> %2$s\n"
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
  public String evaluator(Rules rules) {
    List<Map.Entry<String, String>> cases =
        IntStream.range(0, rules.sorts().size())
            .mapToObj(sort -> Map.entry("" + sort, "print%1$d <$> read%1$d source".formatted(sort)))
            .toList();
    return "main = open >>= \\source -> next source >>= \\count -> replicateM_ count (next source >>= \\n -> ("
        + match("n", cases)
        + ") >>= \\text -> hPutBuilder stdout (text <> char7 '\\n'))\n";
  }

  /**
   * A lazy result is computed by walking it, with the first operand last, since numerals nest
   * there.
   */
  @Override
  public String timer(Rules rules, Symbol operator) {
    StringBuilder text = new StringBuilder();
    for (Sort sort : rules.sorts()) {
      text.append(
          traversal(
              rules,
              sort,
              "force",
              "()",
              symbol -> {
                List<String> walks = new ArrayList<>(eachOperand(rules, symbol, "force%d a%d"));
                Collections.reverse(walks);
                return walks.isEmpty() ? "()" : String.join(" `seq` ", walks);
              }));
    }
    int sort = rules.number(operator.operator().sort());
    return text
        + TIMER.formatted(
            sort,
            rules.number(operator),
            Batch.WARM_UP + Batch.MEASURED,
            Batch.ITERATION_MILLIS,
            isStrict ? "" : "force" + sort);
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
    return "(error \"no rule matches\")";
  }
}
