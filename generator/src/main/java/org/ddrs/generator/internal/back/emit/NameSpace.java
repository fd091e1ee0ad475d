package org.ddrs.generator.internal.back.emit;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Hands out Java identifiers that differ from each other, and from keywords and reserved names. */
final class NameSpace {
  /** Java drops these from an identifier, so they can tell no two apart. */
  private static final Pattern IGNORABLE = Pattern.compile("\\p{javaIdentifierIgnorable}");

  private static final Pattern MARK = Pattern.compile("\\p{M}");

  private final boolean ignoresCase;
  private final Predicate<String> reserved;
  private final Set<String> taken = new HashSet<>();

  private NameSpace(boolean ignoresCase, Predicate<String> reserved) {
    this.ignoresCase = ignoresCase;
    this.reserved = reserved;
  }

  static NameSpace reserving(Predicate<String> reserved) {
    return new NameSpace(false, reserved);
  }

  /** Names that become files, and so must be distinct and legal on Windows and macOS too. */
  static NameSpace ofFiles(Set<String> reserved) {
    return new NameSpace(
        true, name -> reserved.contains(name) || name.matches("(?i)con|prn|aux|nul|(com|lpt)\\d"));
  }

  /** A name space for an inner block. */
  NameSpace inner() {
    return new NameSpace(ignoresCase, name -> !isFree(name));
  }

  /** A name space in which some more names are reserved. */
  NameSpace without(Predicate<String> more) {
    return new NameSpace(ignoresCase, name -> more.test(name) || !isFree(name));
  }

  /** Takes the wanted name, with underscores after it until it is free. */
  String take(String wish) {
    return take(wish, attempt -> "_".repeat(attempt));
  }

  /** Takes the wanted name, with a number after it if it is not free. */
  String takeNumbered(String wish) {
    return take(wish, attempt -> (wish.matches(".*\\d") ? "_" : "") + (attempt + 1));
  }

  private String take(String wish, IntFunction<String> suffix) {
    String stem = identifier(wish);
    String name = stem;
    for (int attempt = 1; !isFree(name); attempt++) {
      name = stem + suffix.apply(attempt);
    }
    taken.add(key(name));
    return name;
  }

  /**
   * Names several things. Those whose wanted name is legal get it first, so that {@code new}, which
   * becomes {@code new_}, cannot take the name of a {@code new_} that the user declared.
   */
  <T> Map<T, String> takeAll(List<T> owners, Function<T, String> wish) {
    Map<T, String> names = new HashMap<>();
    for (T owner : owners) {
      if (isFree(wish.apply(owner)) && !IGNORABLE.matcher(wish.apply(owner)).find()) {
        names.put(owner, take(wish.apply(owner)));
      }
    }
    owners.forEach(owner -> names.computeIfAbsent(owner, key -> take(wish.apply(key))));
    return names;
  }

  private boolean isFree(String name) {
    return !SourceVersion.isKeyword(name) && !reserved.test(name) && !taken.contains(key(name));
  }

  /** On macOS, a letter with a combining mark names the same file as the composed letter. */
  private String key(String name) {
    if (!ignoresCase) {
      return name;
    }
    boolean hasMark = MARK.matcher(name).find();
    return (hasMark ? Normalizer.normalize(name, Normalizer.Form.NFC) : name)
        .toLowerCase(Locale.ROOT);
  }

  /** Other formats allow any name, and the lexer may know letters that this Java does not. */
  private static String identifier(String wish) {
    return IGNORABLE
        .matcher(wish)
        .replaceAll("")
        .replaceAll("\\P{javaJavaIdentifierPart}", "_")
        .replaceFirst("^(?!\\p{javaJavaIdentifierStart})", "_");
  }
}
