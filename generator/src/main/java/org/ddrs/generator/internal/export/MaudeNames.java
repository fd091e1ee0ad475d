package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * Keeps the names of a spec apart from those of Maude 3.2 and its prelude. A function with
 * arguments keeps its name, and an imported operator of that name is renamed on import. Any other
 * clash changes the name that comes from the spec.
 */
final class MaudeNames {
  /** The truth values of a module that imports none. */
  static final String TRUTH = "DdrsTruth";

  static final String YES = "ddrsTrue";
  static final String NO = "ddrsFalse";

  private static final String KEYWORDS =
      """
      fmod endfm is sort sorts subsort subsorts op ops var vars eq ceq cq mb cmb rl crl if in pr
      protecting inc including ex extending Universal
      """;

  /** Maude accepts these as the name of a function, but not of a sort, variable or module. */
  private static final Set<String> ONLY_FOR_FUNCTIONS = Set.of("from", "strategy");

  /** The sorts and constants of STRING and INT, and of the modules that those import. */
  private static final String IMPORTED_NAMES =
      "Bool Zero NzNat Nat NzInt Int String Char FindResult true false notFound";

  /**
   * The imported operators that a call could be confused with: {@code s(1)} also parses as {@code
   * s_}. No term of a spec is a Bool, so {@code not_} is not among them.
   */
  private static final List<String> IMPORTED_FUNCTIONS =
      List.of(
          "s_ sd modExp gcd lcm min max abs ascii char length substr find rfind upperCase lowerCase"
              .split(" "));

  private static final String PRELUDE_MODULES =
      """
      TRUTH-VALUE BOOL-OPS TRUTH BOOL EXT-BOOL NAT INT RAT FLOAT STRING CONVERSION RANDOM BOUND QID
      TRIV STRICT-WEAK-ORDER STRICT-TOTAL-ORDER TOTAL-PREORDER TOTAL-ORDER DEFAULT LIST
      WEAKLY-SORTABLE-LIST SORTABLE-LIST WEAKLY-SORTABLE-LIST' SORTABLE-LIST' SET LIST-AND-SET
      SORTABLE-LIST-AND-SET SORTABLE-LIST-AND-SET' MAP ARRAY NAT-LIST QID-LIST QID-SET META-TERM
      META-CONDITION META-STRATEGY META-MODULE META-VIEW META-LEVEL LEXICAL COUNTER LOOP-MODE
      CONFIGURATION
      """;

  private final Vocabulary vocabulary;
  private final String module;

  MaudeNames(Spec spec) {
    boolean hasLiterals = spec.signature().hasLiterals();
    // With INT imported, a name that starts with a digit could be taken for a number.
    Pattern name = Pattern.compile((hasLiterals ? "[A-Za-z]" : "[A-Za-z0-9]") + "[A-Za-z0-9'-]*");
    Names.Alphabet alphabet =
        new Names.Alphabet(name.asMatchPredicate(), "-", words(KEYWORDS))
            .without(Set.of(TRUTH, YES, NO))
            .without(hasLiterals ? words(IMPORTED_NAMES) : Set.of());
    this.vocabulary = new Vocabulary(spec, alphabet, ONLY_FOR_FUNCTIONS);
    this.module =
        new Names(alphabet.without(ONLY_FOR_FUNCTIONS).without(words(PRELUDE_MODULES)))
            .take(spec.name());
  }

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  String module() {
    return module;
  }

  /**
   * As in {@code op length to prelude.length}, for each imported operator whose name a function of
   * the spec has. No name from a spec has a dot.
   */
  List<String> renamings() {
    Set<String> functions =
        vocabulary.symbols().stream()
            .filter(symbol -> !symbol.operator().operands().isEmpty())
            .map(vocabulary::of)
            .collect(Collectors.toSet());
    return IMPORTED_FUNCTIONS.stream()
        .filter(imported -> functions.contains(imported.replace("_", "")))
        .map(imported -> "op " + imported + " to prelude." + imported)
        .toList();
  }
}
