package org.ddrs.benchmarks.peers;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Sort;

/** How a functional language spells the parts of {@link Functions}. */
interface Language {
  /** A function; its name may have a suffix, if it takes over where the cases before it end. */
  record Definition(String name, List<String> parameters, Sort result, String body) {}

  String construct(String constructor, List<String> arguments);

  /** The value of a definition with no parameters, which one evaluation computes once. */
  String constant(String name);

  String alias(String name, String pattern);

  /** The first case whose patterns match; each is a tuple. */
  String match(String subject, List<Map.Entry<String, String>> cases);

  String comparison(Condition.Equality<String> condition, boolean withConstant);

  String failure();
}
