package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The command on a real terminal, which util-linux's {@code script} provides. */
@Timeout(120)
@Tag("slow")
class PromptIT {
  private static final String UP = "\033OA";
  private static final String LEFT = "\033OD";
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";

  /** What JLine writes last when a line is entered, and so what an answer directly follows. */
  private static final String ENTERED = "\033[?2004l";

  @TempDir Path folder;

  private Process process;
  private final StringBuffer screen = new StringBuffer();
  private int seen;

  /** A build that runs in the background hands down a SIGINT that is ignored, so that is reset. */
  private void start(String arguments) throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "other systems have another script");
    ProcessBuilder builder =
        new ProcessBuilder(
                Programs.find("script", "bsdutils").getPath(),
                "-qec",
                "stty cols 100 rows 30; exec env --default-signal \"$ROOT/ddrs\" " + arguments,
                "/dev/null")
            .directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "ROOT",
                Shell.ROOT.toString(),
                "DDRS_CACHE",
                folder.toString(),
                "SHELL",
                "/bin/sh",
                "TERM",
                "xterm",
                "NO_COLOR",
                "1"));
    process = builder.start();
    InputStream output = process.getInputStream();
    new Thread(() -> copy(output)).start();
  }

  private void copy(InputStream output) {
    try {
      for (int next = output.read(); next >= 0; next = output.read()) {
        screen.append((char) next);
      }
    } catch (IOException e) {
      screen.append(e);
    }
  }

  @AfterEach
  void stop() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  private void expect(String... texts) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(50);
    for (String text : texts) {
      while (screen.indexOf(text, seen) < 0 && System.nanoTime() < end) {
        Thread.sleep(10);
      }
      assertThat(screen.substring(seen)).contains(text);
      seen = screen.indexOf(text, seen) + text.length();
    }
  }

  private void ask(String keys, String answer) throws Exception {
    type(keys + "\r");
    expect(answer, "IntDub> ");
  }

  @Test
  void editsRemembersTracesAndOutlivesCtrlC() throws Exception {
    start("eval IntDub --number --rules");
    expect("IntDub> ");
    ask("6 * 7", ENTERED + "42\r\n");
    ask(UP + LEFT + "1", ENTERED + "102\r\n");
    ask(":trace x + 0", "^^^^^ [d6]\r\nx\r");
    ask(":all 1 + 1", "deterministic: yes");
    ask(":help", "Ctrl-C stops an evaluation");
    ask(":nothing", "error: there is no command :nothing");
    ask("2 * Q", "error: unknown name 'Q'");

    type("99999999999999999999 * 99999999999999999999\r");
    expect(ENTERED);
    // Nothing shows when JLine has given the signal back to the prompt.
    Thread.sleep(1000);
    type(CTRL_C);
    expect("error: stopped by an interrupt", "IntDub> ");
    type("dropped" + CTRL_C);
    expect("IntDub> ");
    ask("-5 * 5", ENTERED + "-25\r\n");
    type(CTRL_D);
    assertThat(process.waitFor()).isZero();

    start("eval IntDub --number");
    expect("IntDub> ");
    ask(UP, ENTERED + "-25\r\n");
    ask("10000000000 * 10000000000", ENTERED + "100000000000000000000\r\n");
    type(":quit\r");
    assertThat(process.waitFor()).isZero();
  }

  /** No method proves or refutes this, so the search takes its whole time. */
  @Test
  void aLongCheckShowsProgressAndErasesIt() throws Exception {
    Files.writeString(
        folder.resolve("collatz.trs"),
        """
        (VAR x y) (RULES
          f(s(s(x))) -> h(s(s(x)), 0)
          h(s(s(x)), y) -> h(x, s(y))
          h(0, y) -> f(y)
          h(s(0), y) -> f(t(y))
          t(0) -> s(s(0))
          t(s(x)) -> s(s(s(t(x)))))
        """);
    start("check collatz.trs --only termination --timeout 2.5 | cat");
    expect(" s  checking collatz: termination", "\r\033[Ktermination: unknown");
    assertThat(process.waitFor()).isZero();
  }
}
