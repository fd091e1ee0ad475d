package org.ddrs.generator.internal.front.foreign;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Precedence;
import org.ddrs.runtime.Syntax;

/**
 * Names the operators of a format in which a name may be any text. The text in the file becomes the
 * operator's notation. It is the name too if it is an identifier; otherwise it is spelt out, as
 * {@code plusSign} for {@code +} and {@code _0} for {@code 0}.
 */
final class ForeignNames {
  private final Set<String> taken;
  private final Map<String, Integer> attempts = new HashMap<>();

  /** Reserves every name in the file, so that no invented name collides with one. */
  ForeignNames(Collection<String> written) {
    this.taken = new HashSet<>(written);
  }

  String name(String written) {
    if (isName(written)) {
      return written;
    }
    StringBuilder name = new StringBuilder();
    for (int c : written.codePoints().limit(Limits.NAME_LENGTH).toArray()) {
      if (isName("_" + Character.toString(c))) {
        name.append(name.isEmpty() && !isName(Character.toString(c)) ? "_" : "").appendCodePoint(c);
      } else {
        for (String word : Objects.toString(Character.getName(c), "sign").split("[^A-Za-z]+", -1)) {
          String lower = word.toLowerCase(Locale.ROOT);
          name.append(
              name.isEmpty() || word.isEmpty() ? lower : word.charAt(0) + lower.substring(1));
        }
      }
    }
    String stem =
        name.codePoints()
            .limit(Limits.NAME_LENGTH)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    String unique = stem;
    while (!taken.add(unique)) {
      unique = stem + "_" + (1 + attempts.merge(stem, 1, Integer::sum));
    }
    return unique;
  }

  /**
   * A constant with a number for a name is a numeral. But the parser tries calls first, so beside a
   * function {@code 1} the constant {@code 10} must be a call too.
   *
   * @param hasArguments tells the names of the functions that are not constants
   */
  static Notation notation(String written, int arity, Predicate<String> hasArguments) {
    return arity == 0
            && written.matches("0|[1-9][0-9]{0,8}")
            && IntStream.range(1, written.length())
                .noneMatch(end -> hasArguments.test(written.substring(0, end)))
        ? new Notation(
            Notation.Form.NUMERAL,
            "",
            List.of(Notation.FIXED),
            Integer.parseInt(written),
            Precedence.UNSTATED)
        : Syntax.call(written, arity);
  }

  /** Stricter than the spec language. It must stay so, since generated methods are named by it. */
  private static boolean isName(String text) {
    return text.length() <= Limits.NAME_LENGTH && text.matches("([\\p{L}_][\\p{L}_0-9]*)?");
  }
}
