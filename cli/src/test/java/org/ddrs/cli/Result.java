package org.ddrs.cli;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;

/** What a run of the command in this JVM gave. */
record Result(int status, List<String> out, List<String> err) {
  static Result run(String input, boolean interactive, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new BufferedReader(new StringReader(input)),
            new PrintWriter(out),
            new PrintWriter(err),
            interactive,
            Optional.empty());
    int status = Main.run(terminal, arguments);
    return new Result(status, out.toString().lines().toList(), err.toString().lines().toList());
  }

  static Result run(String... arguments) {
    return run("", false, arguments);
  }
}
