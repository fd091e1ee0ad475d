package org.ddrs.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** What a run of the command in this JVM gave. */
record Result(int status, List<String> out, List<String> err) {
  /** A screen that nobody types at. */
  record Seen(boolean hasColour, int progressWidth) implements Screen {
    static final Seen NOTHING = new Seen(false, 0);

    @Override
    public boolean isInteractive() {
      return false;
    }
  }

  static Result piped(String input, String... arguments) {
    return on(Seen.NOTHING, input, arguments);
  }

  static Result piped(byte[] input, String... arguments) {
    return on(Seen.NOTHING, input, arguments);
  }

  static Result on(Screen screen, String input, String... arguments) {
    return on(screen, input.getBytes(StandardCharsets.UTF_8), arguments);
  }

  private static Result on(Screen screen, byte[] input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            new PrintWriter(out),
            new PrintWriter(err),
            screen,
            Optional.empty());
    int status = Main.run(terminal, arguments);
    return new Result(status, out.toString().lines().toList(), err.toString().lines().toList());
  }

  static Result run(String... arguments) {
    return piped("", arguments);
  }
}
