package org.ddrs.cli;

import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Reductions;
import org.ddrs.generator.RewriteSystem.Query;
import org.ddrs.generator.Strategy;
import org.ddrs.generator.Tracer;

/** Prints what a tracer finds, for the command and for the prompt. */
final class Traces {
  /** The default limits. */
  static final long STEPS = 10_000;

  static final int TERMS = 10_000;

  private static final String REDEX = "\033[1;36m";
  private static final String PLAIN = "\033[0m";

  /** Ends a trace when standard output has been closed. */
  private static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Tracer tracer;
  private final Terminal terminal;

  Traces(Tracer tracer, Terminal terminal) {
    this.tracer = tracer;
    this.terminal = terminal;
  }

  /** Prints two lines for each step, and then the normal form. */
  void show(Query term, Strategy strategy, long maxSteps) throws DdrsException {
    boolean hasColour = terminal.screen().hasColour();
    Tracer.Result end;
    try {
      end = tracer.trace(term, strategy, maxSteps, step -> show(step, hasColour));
    } catch (Closed e) {
      return;
    }
    terminal.out().println(end.normalForm());
    terminal.note(
        "normal form after "
            + end.steps()
            + (end.steps() == 1 ? " step" : " steps")
            + (end.inConditions() == 0
                ? ""
                : ", " + end.inConditions() + " of them in conditions"));
  }

  private void show(Tracer.Step step, boolean hasColour) {
    String term = step.term();
    if (hasColour) {
      StringBuilder coloured = new StringBuilder(term);
      terminal.out().println(coloured.insert(step.end(), PLAIN).insert(step.start(), REDEX));
      terminal.out().println(REDEX + step.marker() + PLAIN);
    } else {
      terminal.out().println(term);
      terminal.out().println(step.marker());
    }
    // checkError also flushes.
    if (terminal.out().checkError()) {
      throw new Closed();
    }
  }

  void count(Query term, Strategy strategy, long maxSteps) throws DdrsException {
    terminal.out().println(tracer.count(term, strategy, maxSteps));
  }

  void summarise(Query term, int maxTerms) throws DdrsException {
    Reductions reductions = tracer.explore(term, maxTerms);
    reductions.summary().forEach(terminal.out()::println);
    reductions.requireComplete();
  }

  void draw(Query term, int maxTerms) throws DdrsException {
    Reductions reductions = tracer.explore(term, maxTerms);
    reductions.dot().forEach(terminal.out()::println);
    reductions.requireComplete();
  }
}
