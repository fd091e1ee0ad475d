package org.ddrs.generator.internal.front.read;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Suggestion;

/** Runs the parser on one line, and words its first syntax error for users. */
final class LineParser {
  private static final Map<Integer, String> SHAPES =
      Map.of(
          DdrsParser.RULE_scheme, "a rule reads '[tag] left = right'",
          DdrsParser.RULE_production, "a production reads 'Name = term | term'",
          DdrsParser.RULE_conditions, "conditions read 'if a == b and c != d'",
          DdrsParser.RULE_loops, "ranges read 'for i in 0..9, j in 1..9'",
          DdrsParser.RULE_parameter, "a parameter reads 'name: Sort' or 'name: 0..9'");

  private static final Map<Integer, String> DECLARATIONS =
      Map.of(
          DdrsParser.SPEC, "a header reads 'spec Name extends Parent with radix = 16'",
          DdrsParser.PARAM, "a param reads 'param name = 10'",
          DdrsParser.SORT, "sorts read 'sort A, B'",
          DdrsParser.VAR, "variables read 'var x, y: Sort'",
          DdrsParser.OP, "an operator reads 'op name(x: Sort): Sort written form means value'");

  private static final Set<String> CLAUSES =
      Set.of("extends", "with", "written", "means", "left", "right", "none", "for", "in");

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
    Token token = error.getOffendingToken();
    String shape = shape(line, (ParserRuleContext) error.getCtx());
    if (token.getType() == Token.EOF) {
      int end = line.span().end();
      return new Fault(new Span(line.file(), end, end), "the line ends too soon; " + shape);
    }
    Span span = Tokens.span(line.file(), token);
    return new Fault(
        span,
        "unexpected "
            + Characters.quote(span.text())
            + "; "
            + shape
            + Suggestion.of(span.text(), CLAUSES));
  }

  private static String shape(Line line, ParserRuleContext innermost) {
    for (ParserRuleContext rule = innermost; rule != null; rule = rule.getParent()) {
      String shape = SHAPES.get(rule.getRuleIndex());
      if (shape != null) {
        return shape;
      }
    }
    return requireNonNull(DECLARATIONS.get(line.tokens().get(0).getType()));
  }
}
