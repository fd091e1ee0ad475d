package org.ddrs.generator;

import java.util.ArrayList;
import java.util.List;

/** Writes each step of a trace as one line, with its redex between angles. */
final class Story implements Tracer.Listener {
  final List<String> lines = new ArrayList<>();
  final List<String> caveats = new ArrayList<>();

  @Override
  public void step(Tracer.Step step, int depth) {
    StringBuilder term = new StringBuilder(step.term());
    line(term.insert(step.end(), '›').insert(step.start(), '‹') + " " + step.rule(), depth);
  }

  @Override
  public void line(String text, int depth) {
    lines.add("  ".repeat(depth) + text);
  }

  @Override
  public void caveat(String text) {
    caveats.add(text);
  }
}
