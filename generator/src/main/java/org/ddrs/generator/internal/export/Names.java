package org.ddrs.generator.internal.export;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Allocates distinct names that a format allows, as close as possible to the preferred ones. */
final class Names {
  /**
   * What a format allows. It must allow ASCII letters, followed by those, digits and the joiner.
   *
   * @param joiner stands between the words of a name
   */
  record Alphabet(Predicate<String> isName, String joiner, Set<String> reserved) {
    /** This alphabet, with more names reserved. */
    Alphabet without(Set<String> names) {
      Set<String> all = new HashSet<>(reserved);
      all.addAll(names);
      return new Alphabet(isName, joiner, all);
    }
  }

  /** A sanitised name is cut to this length, which leaves room for a numeric suffix. */
  private static final int LONGEST = 90;

  private final Alphabet alphabet;
  private final Set<String> taken;

  Names(Alphabet alphabet) {
    this.alphabet = alphabet;
    this.taken = new HashSet<>(alphabet.reserved());
  }

  /** Keeps a name from being handed out. */
  void reserve(String name) {
    taken.add(name);
  }

  String take(String preferred) {
    return requireNonNull(takeAll(List.of(preferred), List::of).get(preferred));
  }

  /**
   * Names several things. Valid names are allocated first, so no sanitised name displaces one.
   *
   * @param candidates gives a thing's preferred names, the best first; if none is valid and free,
   *     the last is sanitised
   */
  <T> Map<T, String> takeAll(Collection<T> owners, Function<T, List<String>> candidates) {
    Map<T, String> names = new LinkedHashMap<>();
    for (T owner : owners) {
      names.put(
          owner, candidates.apply(owner).stream().filter(this::isFree).findFirst().orElse(""));
      taken.add(names.get(owner));
    }
    names.replaceAll((owner, name) -> name.isEmpty() ? sanitise(candidates.apply(owner)) : name);
    return names;
  }

  private boolean isFree(String name) {
    return !taken.contains(name) && alphabet.isName().test(name);
  }

  private String sanitise(List<String> candidates) {
    String stem =
        Pattern.compile("[^\\x00-\\x7f]")
            .matcher(candidates.get(candidates.size() - 1))
            .replaceAll(foreign -> "u%04x".formatted(foreign.group().codePointAt(0)))
            .replaceAll("^[^A-Za-z0-9]+|[^A-Za-z0-9]+$", "")
            .replaceAll("[^A-Za-z0-9]+", alphabet.joiner())
            .replaceFirst("^(?![A-Za-z])", "n");
    stem = stem.substring(0, Math.min(stem.length(), LONGEST));
    String name = stem;
    for (int attempt = 2; !taken.add(name); attempt++) {
      name = stem + alphabet.joiner() + attempt;
    }
    return name;
  }
}
