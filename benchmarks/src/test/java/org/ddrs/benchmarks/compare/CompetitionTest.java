package org.ddrs.benchmarks.compare;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.ddrs.benchmarks.peers.Batch;
import org.ddrs.benchmarks.peers.Ddrs;
import org.ddrs.benchmarks.peers.Failure;
import org.ddrs.benchmarks.peers.Launcher;
import org.ddrs.benchmarks.peers.Peer;
import org.ddrs.benchmarks.peers.Program;
import org.ddrs.benchmarks.peers.Task;
import org.ddrs.benchmarks.peers.Timing;
import org.ddrs.benchmarks.peers.Tool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files are in a set, and what becomes of a peer that is slow, broken or wrong. */
class CompetitionTest {
  private static final String SPEC =
      """
      REC-SPEC %s
      SORTS
        Bool
      CONS
        yes : -> Bool
        no : -> Bool
      OPNS
        flip : Bool -> Bool
      VARS
      RULES
        flip(no) -> %s
      EVAL
        flip(no)
      END-SPEC
      """;

  /** A peer whose program is a shell script. */
  private record Script(String name, String text) implements Peer {
    @Override
    public List<Tool> tools() {
      return List.of();
    }

    @Override
    public String description() {
      return name;
    }

    @Override
    public Program evaluator(Task task) {
      return new Program(List.of("sh", "-c", text), 0, Optional::of, Map.of("yes", "yes"));
    }

    @Override
    public Timing time(Task task, double enough, double limit) {
      throw new AssertionError(name + " was timed");
    }

    @Override
    public Timing time(Batch batch, double limit) {
      throw new AssertionError(name + " was timed");
    }
  }

  @TempDir Path folder;

  private final Journal journal = new Journal(new PrintWriter(Writer.nullWriter()));
  private final Tasks tasks = new Tasks();
  private Launcher launcher;

  @BeforeEach
  void start() throws IOException {
    assumeTrue(Launcher.TIME.isInstalled(), "GNU time is not installed");
    launcher = new Launcher(folder);
  }

  private Task task(String name, String right) throws Exception {
    return tasks.read(launcher.write(name + ".rec", SPEC.formatted(name, right))).orElseThrow();
  }

  @Test
  void filesWithTheSameRulesShareASource() throws Exception {
    Path source = task("A", "yes").source();
    assertThat(task("B", "yes").source()).isEqualTo(source);
    assertThat(task("C", "no").source()).isNotEqualTo(source);
  }

  @Test
  @Tag("slow")
  void aStoppedProcessLeavesNoChild() throws Exception {
    Path pid = folder.resolve("pid");
    List<String> command = List.of("sh", "-c", "sleep 60 & echo $! >\"$0\"; wait", pid.toString());
    assertThatThrownBy(() -> launcher.run(command, 1))
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.kind()).isEqualTo(Failure.Kind.STOPPED));
    // A killed process may still be listed until it is reaped, but then it has no command.
    TimeUnit.MILLISECONDS.sleep(200);
    assertThat(
            ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                .flatMap(child -> child.info().command()))
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void aSlowOrBrokenPeerIsShownAndAWrongOneIsAnError() throws Exception {
    Ddrs ddrs = PeersTest.ddrs(launcher);
    Task task = task("A", "yes");
    List<Peer> lost =
        List.of(
            new Script("slow", "sleep 60"),
            new Script("broken", "exit 1"),
            new Script("deep", "echo Stack_overflow >&2; exit 2"));
    Map<Group, Row> rows =
        new Competition(ddrs, ddrs, lost, 1, launcher, journal)
            .measure(task, Map.of(Group.WARM, 1e-3, Group.PROCESS, 0.5));
    assertThat(rows).hasSize(2);
    assertThat(Table.line(requireNonNull(rows.get(Group.WARM))))
        .contains("| > 1,000 | failed | overflow | **> ");
    assertThat(journal.differences()).isEmpty();

    List<Peer> quick = List.of(new Script("right", "echo yes"), new Script("wrong", "echo no"));
    Competition competition = new Competition(ddrs, ddrs, quick, 10, launcher, journal);
    assertThat(competition.measure(task, Map.of(Group.PROCESS, 30.0))).isEmpty();
    assertThat(competition.measure(task, Map.of(Group.PROCESS, 0.01))).hasSize(1);
    assertThat(journal.differences()).singleElement().asString().startsWith("A: wrong gives");
  }
}
