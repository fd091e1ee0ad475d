package org.ddrs.generator.internal.front.foreign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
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

  /**
   * Reads them one by one, so that a file past a limit need not be held whole.
   *
   * @param entries is given each that is not inside another
   * @throws Fault if the text is not a sequence of them
   */
  public static void forEach(SourceFile file, Consumer<SExpression> entries) {
    Deque<Open> open = new ArrayDeque<>();
    Consumer<SExpression> add =
        item -> {
          if (open.isEmpty()) {
            entries.accept(item);
          } else {
            open.peek().items().add(item);
          }
        };
    Matcher tokens = TOKEN.matcher(file.plain());
    while (tokens.find()) {
      Span span = new Span(file, tokens.start(), tokens.end());
      switch (file.plain().charAt(span.start())) {
        case ';' -> {}
        case '(' -> {
          open.push(new Open(span, new ArrayList<>()));
          if (open.size() > Limits.TERM_DEPTH) {
            throw new Fault(span, "brackets are nested more than " + Limits.TERM_DEPTH + " deep");
          }
        }
        case ')' -> {
          if (open.isEmpty()) {
            throw new Fault(span, "this bracket closes nothing");
          }
          Open group = open.pop();
          add.accept(new Group(List.copyOf(group.items()), group.bracket().to(span)));
        }
        default -> add.accept(atom(span));
      }
    }
    if (!open.isEmpty()) {
      throw new Fault(open.pop().bracket(), "this bracket is never closed");
    }
  }

  private static Atom atom(Span span) {
    String text = span.written();
    if (text.startsWith("|") && (text.length() < 3 || !text.endsWith("|"))) {
      throw new Fault(span, "a quoted name reads '|name|', on one line");
    }
    return new Atom(text.startsWith("|") ? text.substring(1, text.length() - 1) : text, span);
  }
}
