package org.ddrs.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ddrs.benchmarks.peers.Ddrs;
import org.ddrs.benchmarks.peers.Digest;
import org.ddrs.benchmarks.peers.Engine;
import org.ddrs.benchmarks.peers.Launcher;
import org.ddrs.benchmarks.peers.Peer;
import org.ddrs.benchmarks.peers.Prefix;
import org.ddrs.benchmarks.peers.Program;
import org.ddrs.benchmarks.peers.Task;
import org.ddrs.benchmarks.peers.Timing;
import org.ddrs.benchmarks.peers.Tool;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.JavaSources;
import org.ddrs.generator.Specs;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each engine that is installed, against the interpreter. */
@Tag("slow")
class PeersTest {
  private static final double LIMIT = 60;

  /** With this, an engine ends after its first iteration. */
  private static final double ANY_TIME = 1e6;

  private static final String RULES =
      """
      REC-SPEC Small
      SORTS
        Nat Bool List
      CONS
        z : -> Nat
        s : Nat -> Nat
        yes : -> Bool
        no : -> Bool
        nil : -> List
        in : Nat List -> List
      OPNS
        two : -> Nat
        pred_1 : Nat -> Nat
        lt : Nat Nat -> Bool
        put : Nat List -> List
      VARS
        X Y : Nat
        L : List
      RULES
        two -> s(s(z))
        pred_1(s(X)) -> X
        lt(X, z) -> no
        lt(z, Y) -> yes
        lt(s(X), s(Y)) -> lt(X, Y)
        put(X, in(X, L)) -> in(X, L)
        put(X, in(Y, L)) -> in(X, in(Y, L)) if lt(X, Y) -><- yes and-if X ->/<- pred_1(two)
        put(X, in(Y, L)) -> in(Y, put(X, L)) if lt(X, Y) -><- no
        put(X, L) -> in(s(X), in(s(X), L))
      EVAL
        put(z, put(two, put(s(two), put(two, nil))))
        put(s(z), in(two, nil))
        s(pred_1(z))
      END-SPEC
      """;

  /** A constant, a closed term and an operator on constants each count down from 2^18. */
  private static final String CARRIED =
      """
      REC-SPEC Carried
      SORTS
        Bin Bool
      CONS
        one : -> Bin
        o : Bin -> Bin
        i : Bin -> Bin
        yes : -> Bool
        no : -> Bool
      OPNS
        less : Bin -> Bin
        count : Bin -> Bool
        constant : -> Bool
        closed : Bin -> Bool
        large : Bool -> Bin
        table : Bool -> Bool
      VARS
        X : Bin
        B : Bool
      RULES
        less(one) -> one
        less(i(X)) -> o(X)
        less(o(one)) -> one
        less(o(o(X))) -> i(less(o(X)))
        less(o(i(X))) -> i(o(X))
        count(one) -> yes
        count(o(X)) -> count(less(o(X)))
        count(i(X)) -> count(o(X))
        constant -> count(%1$s)
        closed(X) -> count(i(%1$s))
        large(yes) -> %1$s
        large(no) -> o(%1$s)
        table(B) -> count(large(B))
      EVAL
        %%s
      END-SPEC
      """
          .formatted("o(".repeat(18) + "one" + ")".repeat(18));

  @TempDir Path folder;

  private final Tasks tasks = new Tasks();
  private Launcher launcher;

  @BeforeEach
  void start() throws IOException {
    assumeTrue(Launcher.TIME.isInstalled(), "GNU time is not installed");
    launcher = new Launcher(folder);
  }

  static Ddrs ddrs(Launcher launcher) {
    return new Ddrs(
        "ddrs",
        launcher,
        (file, root) -> {
          try {
            List<String> specs = List.of(file.toString());
            JavaSources.generate(Specs.read(specs, PeersTest.class.getClassLoader()), "ddrs", 17)
                .writeTo(root);
          } catch (DdrsException e) {
            throw new IOException(e);
          }
        });
  }

  private Peer peer(String name) {
    Peer peer =
        Stream.of(Peer.Family.values())
            .flatMap(family -> family.peers(launcher).stream())
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    assumeTrue(peer.tools().stream().allMatch(Tool::isInstalled), name + " is not installed");
    return peer;
  }

  private Engine engine(String name) {
    return name.equals("ddrs") ? ddrs(launcher) : peer(name);
  }

  private Task task(String text) throws IOException, DdrsException {
    return tasks.read(launcher.write("small.rec", text)).orElseThrow();
  }

  private static String expected(Task task) {
    Interpreter interpreter = new Interpreter(task.rules().spec());
    Digest digest = new Digest();
    for (String text : task.texts()) {
      Prefix.of(interpreter.normalise(interpreter.read(text)).normalForm())
          .symbols()
          .forEach(digest::add);
    }
    return digest.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ddrs", "OCaml", "GHC lazy", "GHC strict", "java", "Maude"})
  void evaluatesAsTheInterpreterDoes(String name) throws Exception {
    Engine engine = engine(name);
    Task task = task(RULES).withStuckCalls();
    Program program = engine.evaluator(task);
    assertThat(program.digest(launcher.run(program.command()))).isEqualTo(expected(task));
    assertThat(engine.time(task, ANY_TIME, LIMIT).digest()).isEqualTo(expected(task));
  }

  /** Maude keeps no results. To look one up would take far less than a microsecond. */
  @ParameterizedTest
  @ValueSource(strings = {"ddrs", "OCaml", "GHC lazy", "GHC strict", "java"})
  void carriesNothingToTheNextEvaluation(String name) throws Exception {
    Engine engine = engine(name);
    for (String term : List.of("constant", "closed(one)", "table(no)")) {
      Timing timing = engine.time(task(CARRIED.formatted(term)), ANY_TIME, LIMIT);
      assertThat(Figures.median(timing)).as(term).isGreaterThan(50e-6);
    }
  }

  @Test
  void generatedCodeTakesTermsDeeperThanTheMainStack() throws Exception {
    String deep = "s(".repeat(50_000) + "two" + ")".repeat(50_000);
    Task task = task(RULES.replace("s(pred_1(z))", "in(%1$s, in(%1$s, nil))".formatted(deep)));
    assertThat(ddrs(launcher).time(task, ANY_TIME, LIMIT).digest()).isEqualTo(expected(task));
  }
}
