package org.ddrs.benchmarks.peers;

import java.nio.file.Path;
import java.util.List;

/**
 * The terms of a REC file. One evaluation normalises each of them.
 *
 * @param source the file that the rules were read from, which may be another with the same rules
 * @param texts the terms as they are written
 */
public record Task(String name, Path source, Rules rules, List<String> texts, List<Prefix> terms) {
  /** The same, with a constructor for each call that can be stuck. */
  public Task withStuckCalls() {
    return new Task(name, source, new Rules(rules.spec(), true), texts, terms);
  }
}
