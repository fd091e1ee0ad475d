package org.ddrs.generator.internal.model.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names that are variables in an open term, and their sorts. The checks take the names in their
 * witnesses from here, and the tracer reads by the same convention, so every witness reads back.
 */
public final class Variables {
  private static final List<String> LETTERS = List.of("x", "y", "z", "u", "v", "w");
  private static final Pattern LETTER = Pattern.compile("[a-z]\\d*+");

  private final Signature signature;
  private final Map<String, Sort> declared;

  public Variables(Spec spec) {
    this.signature = spec.signature();
    this.declared = new TreeMap<>(spec.variables());
    declared.keySet().removeIf(signature::hasName);
    // In ARI one name can have another sort in each rule, which may leave a sort with no name.
    Set<Sort> named = new HashSet<>(declared.values());
    for (Sort sort : signature.sorts()) {
      if (!named.contains(sort)) {
        declared.put(unused("x_" + signature.sorts().indexOf(sort) + "_"), sort);
      }
    }
  }

  private String unused(String name) {
    return declared.containsKey(name) || signature.hasName(name) ? unused(name + "_") : name;
  }

  /**
   * The sort that a name is declared with; for a name such as {@code xs2}, that of {@code xs}; or
   * else, for a small letter with or without a number, the only sort of the spec.
   */
  public Optional<Sort> sortOf(String name) {
    if (signature.hasName(name)) {
      return Optional.empty();
    }
    int end = name.length();
    while (end > 1 && !declared.containsKey(name.substring(0, end)) && isDigit(name, end - 1)) {
      end--;
    }
    List<Sort> sorts = signature.declaredSorts();
    return Optional.ofNullable(declared.get(name.substring(0, end)))
        .or(
            () ->
                sorts.size() == 1 && LETTER.matcher(name).matches()
                    ? Optional.of(sorts.get(0))
                    : Optional.empty());
  }

  private static boolean isDigit(String name, int index) {
    return name.charAt(index) >= '0' && name.charAt(index) <= '9';
  }

  /** The declared variables, and the others that this text may have. */
  public List<Term.Variable> in(String text) {
    Stream<String> numbered =
        declared.keySet().stream()
            .filter(text::contains)
            .map(name -> Pattern.quote(name) + "\\d++");
    Stream<String> found =
        Stream.concat(numbered, Stream.of(LETTER.pattern()))
            .map(name -> Pattern.compile("(?<![\\p{L}\\p{M}_])" + name + "(?![\\p{L}\\p{M}_])"))
            .flatMap(pattern -> pattern.matcher(text).results().map(MatchResult::group));
    return Stream.concat(declared.keySet().stream(), found)
        .distinct()
        .flatMap(name -> sortOf(name).map(sort -> new Term.Variable(name, sort)).stream())
        .toList();
  }

  /**
   * A new variable of a sort.
   *
   * @param wishes names to try first, which are passed over if they would read as another sort
   * @param isTaken whether another variable of the same term has a name
   */
  public Term.Variable fresh(Sort sort, Stream<String> wishes, Predicate<String> isTaken) {
    Predicate<String> fits = name -> !isTaken.test(name) && sortOf(name).equals(Optional.of(sort));
    String name =
        Stream.of(wishes, LETTERS.stream(), declared.keySet().stream())
            .flatMap(names -> names)
            .filter(fits)
            .findFirst()
            .orElseGet(() -> numbered(sort, fits));
    return new Term.Variable(name, sort);
  }

  /**
   * A name for the variable of this number in a proof: x, y, z and so on, but none that an operator
   * has.
   */
  public String letter(int number) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> i < LETTERS.size() ? LETTERS.get(i) : "x" + i)
        .filter(name -> !signature.hasName(name))
        .skip(number)
        .findFirst()
        .orElseThrow();
  }

  private String numbered(Sort sort, Predicate<String> fits) {
    String stem =
        declared.keySet().stream()
            .filter(name -> sort.equals(declared.get(name)))
            .findFirst()
            .orElseThrow();
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> stem + number)
        .filter(fits)
        .findFirst()
        .orElseThrow();
  }
}
