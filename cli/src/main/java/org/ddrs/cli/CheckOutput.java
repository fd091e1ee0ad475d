package org.ddrs.cli;

import java.util.List;
import org.ddrs.generator.Property;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.Verdict;

/** A form in which {@code check} prints its results. Diagnostics have gone to standard error. */
sealed interface CheckOutput permits TextOutput, JsonOutput {
  /** All that is printed of one property. */
  record Entry(Property property, Verdict verdict, List<String> evidence, List<String> argument) {}

  void checked(RewriteSystem system, List<Entry> entries, List<String> warnings);

  void unreadable(String spec, String error);
}
