package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * The names of the methods that read terms. With one sort, {@code parse} gives that sort, whatever
 * functions the spec gains. With any other number it gives an {@code Object}, and each sort has a
 * method of its own.
 */
public final class ParserNames {
  private static final String PARSE = "parse";
  private static final String PARSE_ANY = "parseAny";

  private final Map<Sort, String> typed = new HashMap<>();
  private final Optional<String> untyped;

  /** Takes the names, before the operators take theirs. */
  ParserNames(Signature signature, NameSpace methods, Function<Sort, String> typeName) {
    methods.take(PARSE);
    List<Sort> sorts = signature.declaredSorts();
    if (sorts.size() == 1) {
      typed.put(sorts.get(0), PARSE);
      untyped = Optional.of(ofAnyTerm(signature)).filter(PARSE_ANY::equals).map(methods::take);
    } else {
      sorts.forEach(sort -> typed.put(sort, methods.take(PARSE + typeName.apply(sort))));
      untyped = Optional.of(PARSE);
    }
  }

  /** The method that reads every term, also a call that gives a value or a list. */
  public static String ofAnyTerm(Signature signature) {
    boolean hasValues =
        signature.declaredOperators().stream()
            .anyMatch(
                each -> !each.isPrivate() && (each.sort().isBuiltIn() || each.sort().isList()));
    return hasValues && signature.declaredSorts().size() == 1 ? PARSE_ANY : PARSE;
  }

  String of(Sort sort) {
    return requireNonNull(typed.get(sort));
  }

  /** The method that gives an {@code Object}, if some term needs one. */
  Optional<String> untyped() {
    return untyped;
  }
}
