package org.ddrs.generator.internal.front.foreign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.front.foreign.SExpression.Group;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;

/** Reads the S-expressions of an ARI file. The first fault ends it, as brackets no longer match. */
public final class SExpressionReader {
  private static final Pattern TOKEN = Pattern.compile(";[^\\n]*|[()]|\\|[^|\\n]*\\|?|[^\\s();|]+");

  private record Open(Span bracket, List<SExpression> items) {}

  private SExpressionReader() {}

  /** Throws a {@link Fault} if the text is not a sequence of them. */
  public static List<SExpression> read(SourceFile file) {
    Deque<Open> outer = new ArrayDeque<>();
    List<SExpression> items = new ArrayList<>();
    Matcher tokens = TOKEN.matcher(file.plain());
    while (tokens.find()) {
      Span span = new Span(file, tokens.start(), tokens.end());
      switch (file.plain().charAt(span.start())) {
        case ';' -> {}
        case '(' -> {
          outer.push(new Open(span, items));
          items = new ArrayList<>();
          if (outer.size() > Limits.TERM_DEPTH) {
            throw new Fault(span, "brackets are nested more than " + Limits.TERM_DEPTH + " deep");
          }
        }
        case ')' -> {
          if (outer.isEmpty()) {
            throw new Fault(span, "this bracket closes nothing");
          }
          Open open = outer.pop();
          open.items().add(new Group(List.copyOf(items), open.bracket().to(span)));
          items = open.items();
        }
        default -> items.add(atom(span));
      }
    }
    if (!outer.isEmpty()) {
      throw new Fault(outer.pop().bracket(), "this bracket is never closed");
    }
    return List.copyOf(items);
  }

  private static Atom atom(Span span) {
    String text = span.written();
    if (text.startsWith("|") && (text.length() < 3 || !text.endsWith("|"))) {
      throw new Fault(span, "a quoted name reads '|name|', on one line");
    }
    return new Atom(text.startsWith("|") ? text.substring(1, text.length() - 1) : text, span);
  }
}
