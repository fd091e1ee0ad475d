package org.ddrs.generator.internal.front.foreign;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.runtime.Suggestion;

/**
 * A section of a WST file whose name is no keyword. The format makes it free text, so a misspelt
 * keyword would silently give another system. This guesses from the name and the text whether that
 * has happened.
 */
record UnknownSection(Atom name, String text) {
  private static final Pattern WORD = Pattern.compile("[^\\s,]+");
  private static final Pattern LIST = Pattern.compile("\\s*\\(");
  private static final Pattern STRATEGY =
      Pattern.compile("(?i)\\s*(?:INNERMOST|OUTERMOST|CONTEXTSENSITIVE)");
  private static final Pattern CONDITION_TYPE = Pattern.compile("(?i)\\s*SEMI-EQUATIONAL");

  /**
   * Throws a {@link Fault} if this seems to be meant as a section that is read.
   *
   * @param hasRules whether the file has a section {@code RULES}
   * @param isConstant tells the names that the rules have as constants
   */
  void check(boolean hasRules, Predicate<String> isConstant) {
    Optional<String> meant = meant(hasRules, isConstant);
    if (meant.isPresent()) {
      throw new Fault(
          name.span(),
          "the section %s would be skipped as free text (call it COMMENT if it is); did you mean '%s'?"
              .formatted(name.name(), meant.get()));
    }
  }

  private Optional<String> meant(boolean hasRules, Predicate<String> isConstant) {
    if (text.contains("->") && (!hasRules || isNear("RULES"))) {
      return Optional.of("RULES");
    }
    if (isNearVar() && WORD.matcher(text).results().anyMatch(w -> isConstant.test(w.group()))) {
      return Optional.of("VAR");
    }
    return like("THEORY", LIST)
        .or(() -> like("SIG", LIST))
        .or(() -> like("STRATEGY", STRATEGY))
        .or(() -> like("CONDITIONTYPE", CONDITION_TYPE));
  }

  /** Whether the name looks like VAR. "far" and "bar" are one edit away too, and must not count. */
  private boolean isNearVar() {
    String written = name.name();
    return (isNear("VAR") || isNear("VARIABLES"))
        && (written.startsWith("v")
            || written.startsWith("V")
            || written.equals(written.toUpperCase(Locale.ROOT)));
  }

  private Optional<String> like(String keyword, Pattern start) {
    return Optional.of(keyword).filter(each -> isNear(each) && start.matcher(text).lookingAt());
  }

  private boolean isNear(String keyword) {
    return name.name().equals(keyword) || !Suggestion.of(name.name(), List.of(keyword)).isEmpty();
  }
}
