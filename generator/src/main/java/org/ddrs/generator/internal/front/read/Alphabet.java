package org.ddrs.generator.internal.front.read;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.front.read.SpecFile.OperatorLine;
import org.ddrs.generator.internal.model.source.SourceFile;

/**
 * Tells the lexer how to read the characters whose role depends on the spec. Normally {@code "}
 * starts a string and {@code $} is a letter, but after {@code written x $ y} the latter is a sign.
 *
 * @param hasLists whether square brackets inside a line are those of lists
 * @param signs the code points that notations use as signs, and that names therefore cannot have
 * @param keywords those of {@code where} and {@code type} that the spec has, and does not declare
 */
public record Alphabet(
    boolean hasStrings,
    boolean hasCharacters,
    boolean hasLists,
    Set<Integer> signs,
    Set<String> keywords) {
  /** For the first pass over a file, which only serves to find its notations. */
  public static final Alphabet FIRST = new Alphabet(false, false, false, Set.of(), Set.of());

  private static final Pattern CHARACTER = Pattern.compile("'.'|'\\\\");
  private static final List<String> KEYWORDS = List.of("where", "type");

  /**
   * The alphabet of one file. It is {@link #FIRST} if that reads the file in the same way.
   *
   * @param related the first passes over all the files of the spec, and of those that it uses
   * @param signs those of the file itself, of its ancestors, and of the specs that they use
   */
  public static Alphabet of(SourceFile file, List<SpecFile> related, Set<Integer> signs) {
    return new Alphabet(
        file.text().contains("\"") && related.stream().noneMatch(each -> each.hasSign("\"")),
        CHARACTER.matcher(file.plain()).find()
            && related.stream().noneMatch(each -> each.hasSign("'")),
        file.text().contains("[")
            && related.stream().anyMatch(SpecFile::mayHaveLists)
            && related.stream().noneMatch(each -> each.hasSign("[") || each.hasSign("]")),
        Set.copyOf(signs),
        KEYWORDS.stream()
            .filter(file.text()::contains)
            .filter(word -> related.stream().flatMap(SpecFile::names).noneMatch(word::equals))
            .collect(Collectors.toUnmodifiableSet()));
  }

  boolean hasKeyword(String word) {
    return keywords.contains(word);
  }

  /** The letters that a file's notations use as signs. Takes the result of the first pass. */
  public static Set<Integer> signsOf(SpecFile file) {
    return file.operators().stream()
        .flatMap(
            line ->
                line.written().stream()
                    .map(Item.Token::text)
                    .filter(token -> token.codePoints().anyMatch(NameCharacters::canBeSign))
                    .filter(token -> hasSign(token, line)))
        .flatMap(token -> token.codePoints().filter(NameCharacters::canBeSign).boxed())
        .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Whether a token of a notation contains a sign. With the parameters x and y, {@code $}, {@code
   * $x} and {@code x$y} do. {@code US$} is a name, and so is any name that the line declares.
   */
  private static boolean hasSign(String token, OperatorLine line) {
    String front =
        token
            .codePoints()
            .takeWhile(c -> !NameCharacters.canBeSign(c))
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    List<String> parameters = line.formals().stream().map(formal -> formal.name().text()).toList();
    return !parameters.contains(token)
        && !line.name().text().equals(token)
        && (front.isEmpty() || parameters.contains(front));
  }

  /** Whether this is a valid name in a spec that uses no letter as a sign. */
  public static boolean isName(String text) {
    return !text.isEmpty()
        && NameCharacters.canStart(text.codePointAt(0))
        && text.codePoints().allMatch(NameCharacters::canContinue);
  }

  /**
   * The text for the lexer, whose names are ASCII: any other character of a name becomes {@code _}.
   * The lexer counts code points and spans count chars, so a surrogate pair becomes two ASCII
   * characters that still lex as one token.
   */
  String forLexer(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    boolean inName = false;
    for (int i = 0; i < text.length(); i = shown.length()) {
      int c = text.codePointAt(i);
      inName =
          (inName ? NameCharacters.canContinue(c) : NameCharacters.canStart(c))
              && !(NameCharacters.canBeSign(c) && signs.contains(c));
      if (!Character.isBmpCodePoint(c)) {
        shown.append(inName ? "__" : "<>");
      } else {
        shown.append(inName && (c == '$' || c > 0x7f) ? '_' : (char) c);
      }
    }
    return shown.toString();
  }
}
