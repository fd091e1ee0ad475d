package org.ddrs.cli;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.RewriteSystem;

/**
 * Prints a line for each property, with the evidence and the argument indented under it.
 *
 * @param headed whether each spec's lines come under its name
 */
record TextOutput(Terminal terminal, boolean headed) implements CheckOutput {
  @Override
  public void checked(RewriteSystem system, List<Entry> entries, List<String> warnings) {
    if (headed) {
      terminal.out().println("spec " + system.name());
    }
    for (Entry entry : entries) {
      terminal.out().println(entry.property() + ": " + entry.verdict());
      Stream.concat(entry.evidence().stream().flatMap(String::lines), entry.argument().stream())
          .forEach(line -> terminal.out().println("  " + line));
    }
  }

  @Override
  public void unreadable(String spec, String error) {}
}
