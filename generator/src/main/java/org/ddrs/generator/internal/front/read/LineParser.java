package org.ddrs.generator.internal.front.read;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Suggestion;

/** Parses one logical line, and turns its first syntax error into a message for users. */
final class LineParser {
  private static final Map<Integer, String> USAGES =
      Map.of(
          DdrsParser.RULE_scheme, CommonMistakes.RULE,
          DdrsParser.RULE_production, "a production reads 'Name = term | term'",
          DdrsParser.RULE_conditions, CommonMistakes.CONDITIONS,
          DdrsParser.RULE_test, "a test reads 'term ==> normal form'",
          DdrsParser.RULE_choice, "a choice reads 'if condition then a else b'",
          DdrsParser.RULE_bindings, "a binding reads 'where pattern = term'",
          DdrsParser.RULE_loops, "ranges read 'for i in 0..9, j in 1..9'",
          DdrsParser.RULE_meaning,
              "a meaning reads 'means x + 1', 'means {min(x, y)}' or 'ensures {result > 0}'",
          DdrsParser.RULE_domain, "a sort with a meaning reads 'sort Q means Rational'",
          DdrsParser.RULE_parameter, "a parameter reads 'name: Sort' or 'name: 0..9'");

  private static final Map<Integer, String> DECLARATIONS =
      Map.of(
          DdrsParser.SPEC, "a header reads 'spec Name extends Parent with radix = 16'",
          DdrsParser.PARAM, "a param reads 'param name = 10'",
          DdrsParser.SORT, "sorts read 'sort A, B'",
          DdrsParser.VAR, "variables read 'var x, y: Sort'",
          DdrsParser.OP, "an operator reads 'op name(x: Sort): Sort written form means value'",
          DdrsParser.FUN,
              "a function reads 'fun name(x: Sort): Sort', after any 'private', 'memo' and 'partial'",
          DdrsParser.EXTERN, "an extern reads 'extern name(x: long): long = java.lang.Math.abs'",
          DdrsParser.TYPE, "a type reads 'type Day = java.time.LocalDate'",
          DdrsParser.USE, "used specs read 'use IntDub, Lists'",
          DdrsParser.ASSUME, "an assumption reads 'assume termination'");

  private static final Set<String> CLAUSES =
      Set.of("extends", "with", "written", "means", "left", "right", "none", "for", "in");

  private static final Pattern ONLY_IN_BRACES =
      Pattern.compile("[(&?!~]|[<>]=?|<<|>>|[=!]=|\\|\\|?");

  private LineParser() {}

  static <T extends ParserRuleContext> T parse(Line line, Function<DdrsParser, T> rule) {
    Brackets.check(line);
    DdrsParser parser = new DdrsParser(new CommonTokenStream(new ListTokenSource(line.tokens())));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    try {
      return rule.apply(parser);
    } catch (ParseCancellationException e) {
      throw fault(line, (RecognitionException) requireNonNull(e.getCause()));
    }
  }

  private static Fault fault(Line line, RecognitionException error) {
    ParserRuleContext context = (ParserRuleContext) error.getCtx();
    Token token = error.getOffendingToken();
    String usage = usage(line, context);
    int index = line.tokens().indexOf(token);
    if (token.getType() != DdrsLexer.OTHER) {
      Optional<Fault> mistake =
          CommonMistakes.find(line, root(context).getRuleIndex(), index, usage);
      if (mistake.isPresent()) {
        return mistake.get();
      }
    }
    if (token.getType() == Token.EOF) {
      int end = line.span().end();
      return new Fault(line.file().at(end), missing(line, context) + "; " + usage);
    }
    Span span = line.span(index);
    String advice =
        breaksName(line, index, context)
            ? nameAdvice(span)
            : needsBraces(line, index)
                ? "a meaning that is no polynomial stands in braces"
                : usage + Suggestion.of(span.text(), CLAUSES);
    return new Fault(span, "unexpected " + Characters.quote(span.written()) + "; " + advice);
  }

  private static ParserRuleContext root(ParserRuleContext context) {
    return context.getParent() == null ? context : root(context.getParent());
  }

  /** For a line that ends too early, says what was expected after its last token. */
  private static String missing(Line line, ParserRuleContext context) {
    int last = line.size() - 1;
    String text = line.span(last).text();
    boolean endsInValue =
        line.isName(last)
            || line.type(last) == DdrsLexer.NUMBER
            || Brackets.depthChange(line.tokens().get(last)) < 0;
    String otherwise =
        switch (context.getRuleIndex()) {
          case DdrsParser.RULE_range -> "'..' and an upper bound";
          case DdrsParser.RULE_loop -> "'in' and a range";
          case DdrsParser.RULE_binding -> "'=' and a number";
          case DdrsParser.RULE_choice -> "'then' and 'else', each with a term,";
          case DdrsParser.RULE_definition -> "'=' and a term";
          default -> otherwise(line);
        };
    String wanted =
        switch (text) {
          case "spec", "extends", "with", "param", "sort", "var", "op", "for", "," -> "a name";
          case "fun", "extern", "type", "use", "." -> "a name";
          case "private", "partial" -> "a declaration";
          case "memo" -> "'op' or 'fun'";
          case "assume" -> "a property";
          case "then", "else", "==>" -> "a term";
          case "where" -> "a pattern";
          case ":" -> "a sort";
          case "written" -> "a notation";
          case "left", "right", "none" -> "a level";
          case "means" ->
              line.type(0) == DdrsLexer.SORT ? "Integer, Rational or Boolean" : "a value";
          case "ensures" -> "a condition in braces";
          case "in" -> "a range";
          case "|" -> "a term";
          case "=" -> context.getRuleIndex() == DdrsParser.RULE_arithmetic ? "a number" : "more";
          default -> endsInValue ? otherwise : "a number";
        };
    return "expected " + wanted + " after " + Characters.quote(text);
  }

  private static String otherwise(Line line) {
    return switch (line.keyword()) {
      case DdrsLexer.TYPE -> "'=' and a class";
      case DdrsLexer.EXTERN -> "':' and a type, and '=' and a method";
      default -> "':' and a sort";
    };
  }

  /** Whether the token is a sign inside a name that is being declared, as in {@code op a+b}. */
  private static boolean breaksName(Line line, int index, ParserRuleContext context) {
    String text = line.span(index).written();
    return index > 0
        && root(context).getRuleIndex() == DdrsParser.RULE_declaration
        && line.isName(index - 1)
        && line.span(index - 1).touches(line.span(index))
        && text.codePoints().noneMatch(c -> "(){}[],:;=|<>".indexOf(c) >= 0)
        && !text.equals("..");
  }

  /** Whether the token would go on with a meaning, if that were in braces. */
  private static boolean needsBraces(Line line, int index) {
    int clause = index - 1;
    while (clause > 0
        && !Set.of(DdrsLexer.MEANS, DdrsLexer.WRITTEN, DdrsLexer.OPEN_BRACE)
            .contains(line.type(clause))) {
      clause--;
    }
    return clause > 0
        && line.mayHaveMeaning()
        && line.type(clause) == DdrsLexer.MEANS
        && ONLY_IN_BRACES.matcher(line.span(index).text()).matches();
  }

  private static String nameAdvice(Span sign) {
    return NameCharacters.canBeSign(sign.text().codePointAt(0))
        ? "a notation has taken it as a sign, so no name can have it"
        : "a name has letters, digits and '_', and a sign goes in a notation, after 'written'";
  }

  private static String usage(Line line, ParserRuleContext innermost) {
    for (ParserRuleContext rule = innermost; rule != null; rule = rule.getParent()) {
      String usage = USAGES.get(rule.getRuleIndex());
      if (usage != null) {
        return usage;
      }
    }
    return requireNonNull(DECLARATIONS.get(line.keyword()));
  }
}
