package org.ddrs.generator.internal.front.resolve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.front.read.Item;
import org.ddrs.generator.internal.front.read.Phrase;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Quotation;
import org.ddrs.runtime.TermSyntaxException;

/** Reads the literals other than plain integers: strings, characters, fractions, and four words. */
final class Literals {
  /** Java's numbers, but that a leading 0 means nothing and a point has digits on both sides. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "0[xX](?<hex>[0-9a-fA-F_]++)(?<hexLong>L?)"
              + "|(?<digits>[0-9][0-9_]*+)(?:(?<long>L)|(?<rest>(?:\\.[0-9]++)?(?:[eE][+-]?[0-9]++)?))");

  private static final Map<String, Object> WORDS =
      Map.of("true", true, "false", false, "NaN", Double.NaN, "Infinity", Double.POSITIVE_INFINITY);

  private final Context context;

  Literals(Context context) {
    this.context = context;
  }

  private Draft of(LiteralType type, Object value, Span span) {
    return new Draft.Of(
        span,
        List.of(Sort.of(type, span)),
        wanted -> new Template.Literal(new Term.Literal(context.builtIn(type, span), value), span));
  }

  Draft quoted(Item.Token token) {
    Span span = token.span();
    if (token.isString() && !context.scope().builtIn(LiteralType.STRING, span).isBuiltIn()) {
      throw new Fault(span, "this spec declares its own sort String, so it has no strings");
    }
    String value;
    try {
      value = Quotation.read(span.written(), 0).value();
    } catch (TermSyntaxException e) {
      int start = span.start() + e.offset();
      throw new Fault(new Span(span.file(), start, start + 2), e.reason());
    }
    if (token.isCharacter() && value.length() != 1) {
      throw new Fault(span, "single quotes hold one char; a string has double quotes");
    }
    long length = value.codePoints().count();
    Limits.check(length, Limits.STRING_LENGTH, span, "this string has more than %s characters");
    return token.isCharacter()
        ? of(LiteralType.CHAR, value.charAt(0), span)
        : of(LiteralType.STRING, value, span);
  }

  /** {@code true}, {@code false}, {@code NaN} or {@code Infinity}. */
  Optional<Draft> word(Span span) {
    return Optional.ofNullable(WORDS.get(span.text()))
        .map(
            value ->
                of(
                    value instanceof Boolean ? LiteralType.BOOLEAN : LiteralType.DOUBLE,
                    value,
                    span));
  }

  /** Takes {@code -Infinity}, or a number with more than digits and any minus that touches it. */
  Optional<Draft> number(Cursor cursor) {
    Span first = cursor.peek("a number").span();
    String text = first.file().plain();
    boolean isNegative = text.startsWith("-", first.start());
    int start = first.start() + (isNegative ? 1 : 0);
    if (isNegative && text.startsWith("Infinity", start) && cursor.endsToken(start + 8)) {
      return Optional.of(
          of(LiteralType.DOUBLE, Double.NEGATIVE_INFINITY, cursor.takeUpTo(start + 8)));
    }
    Matcher number = NUMBER.matcher(text).region(start, text.length());
    if (!number.lookingAt()
        || number.group().chars().allMatch(Character::isDigit)
        || !cursor.endsToken(number.end())) {
      return Optional.empty();
    }
    Span span = cursor.takeUpTo(number.end());
    Limits.check(
        number.group().length(), Limits.NUMBER_BITS, span, "this number has more than %s digits");
    String sign = isNegative ? "-" : "";
    if (number.group("hex") != null) {
      BigInteger value = new BigInteger(sign + "0" + number.group("hex").replace("_", ""), 16);
      return Optional.of(integer(value, !number.group("hexLong").isEmpty(), span));
    }
    String digits = sign + number.group("digits").replace("_", "");
    return Optional.of(
        number.group("long") != null || number.group("rest").isEmpty()
            ? integer(new BigInteger(digits), number.group("long") != null, span)
            : fraction(digits + number.group("rest"), span));
  }

  /** The literal that a minus in braces makes of a fraction or a long, as in {@code {-1.5}}. */
  Optional<Draft> negation(Draft operand, Span span) {
    String text = operand.span().text();
    if (!NUMBER.matcher(text).matches() || span.start() + 1 != operand.span().start()) {
      return Optional.empty();
    }
    return number(new Cursor(new Phrase(List.of(new Item.Token(span, false)))));
  }

  private Draft integer(BigInteger value, boolean isLong, Span span) {
    NumberDraft number = new NumberDraft(new Arithmetic.Literal(value), span, context);
    Sort type = Sort.of(LiteralType.LONG, span);
    return isLong ? new Draft.Of(span, List.of(type), wanted -> number.at(type)) : number;
  }

  private Draft fraction(String text, Span span) {
    List<Sort> sorts =
        List.of(Sort.of(LiteralType.DOUBLE, span), Sort.of(LiteralType.BIG_DECIMAL, span));
    return new Draft.Of(
        span,
        sorts,
        wanted ->
            (wanted.is(LiteralType.BIG_DECIMAL)
                    ? of(LiteralType.BIG_DECIMAL, decimal(text, span), span)
                    : of(LiteralType.DOUBLE, finite(text, span), span))
                .at(wanted));
  }

  private static double finite(String text, Span span) {
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new Fault(span, "this number is too large for a double");
    }
    return value;
  }

  private static BigDecimal decimal(String text, Span span) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new Fault(span, "this exponent is too large for a BigDecimal");
    }
  }
}
