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

/**
 * Reads the S-expressions of an ARI file, and skips {@code (meta-info ...)}, which is free text.
 * The first fault ends it, as brackets no longer match.
 */
public final class SExpressionReader {
  /** As in termCOMP, where bars quote a name. */
  private static final Pattern TOKEN = Pattern.compile(";[^\\n]*|[()]|\\|[^|\\n]*\\|?|[^\\s();|]+");

  /** As in the confluence competition's first version, where a name may have a bar. */
  private static final Pattern TOKEN_WITH_BARS = Pattern.compile(";[^\\n]*|[()]|[^\\s();]+");

  private static final Pattern QUOTED = Pattern.compile("\\|[^|]+\\|");

  /** Declares a name such as {@code ||} or {@code a|b}, but none that just lacks a second bar. */
  private static final Pattern DECLARES_BAR =
      Pattern.compile(
          "\\(\\s*fun\\s+(?!\\|[^\\s()|]++\\||\\|\\w|\\w++\\|\\s)[^\\s();|]*+\\|[^\\s();]*+\\s");

  private record Open(Span bracket, List<SExpression> items) {}

  private final SourceFile file;
  private final boolean hasBarsInNames;
  private final Consumer<SExpression> entries;
  private final Deque<Open> open = new ArrayDeque<>();
  private final FreeText freeText;

  private SExpressionReader(
      SourceFile file, boolean hasBarsInNames, Consumer<SExpression> entries) {
    this.file = file;
    this.hasBarsInNames = hasBarsInNames;
    this.entries = entries;
    this.freeText = new FreeText(file.plain(), true);
  }

  /**
   * Reads the expressions one by one, so that a file past a limit need not be held whole.
   *
   * @param entries receives each top-level expression
   * @throws Fault if the text is not a sequence of them
   */
  public static void forEach(SourceFile file, Consumer<SExpression> entries) {
    new SExpressionReader(file, hasBarsInNames(file), entries).read();
  }

  /** A bar is a letter only if the file declares a name with one, and fails with bars as quotes. */
  private static boolean hasBarsInNames(SourceFile file) {
    if (!DECLARES_BAR.matcher(file.plain()).find()) {
      return false;
    }
    try {
      new SExpressionReader(file, false, entry -> {}).read();
      return false;
    } catch (Fault fault) {
      return true;
    }
  }

  private void read() {
    Matcher tokens = (hasBarsInNames ? TOKEN_WITH_BARS : TOKEN).matcher(file.plain());
    while (tokens.find()) {
      Span span = new Span(file, tokens.start(), tokens.end());
      switch (file.plain().charAt(span.start())) {
        case ';' -> {}
        case '(' -> {
          open.push(new Open(span, new ArrayList<>()));
          Limits.checkNesting(open.size(), Limits.TERM_DEPTH, span);
        }
        case ')' -> {
          if (open.isEmpty()) {
            throw new Fault(span, "this bracket closes nothing");
          }
          Open group = open.pop();
          add(new Group(List.copyOf(group.items()), group.bracket().to(span)));
        }
        default -> {
          Atom atom = atom(span);
          if (startsMetaInfo(atom)) {
            tokens.region(freeText.endOf(open.pop().bracket()), file.plain().length());
          } else {
            add(atom);
          }
        }
      }
    }
    if (!open.isEmpty()) {
      throw new Fault(open.pop().bracket(), "this bracket is never closed");
    }
  }

  private boolean startsMetaInfo(Atom atom) {
    return open.size() == 1 && open.element().items().isEmpty() && atom.name().equals("meta-info");
  }

  private void add(SExpression item) {
    if (open.isEmpty()) {
      entries.accept(item);
    } else {
      open.element().items().add(item);
    }
  }

  private Atom atom(Span span) {
    String text = span.written();
    if (QUOTED.matcher(text).matches()) {
      return new Atom(text.substring(1, text.length() - 1), span);
    }
    if (text.startsWith("|") && !hasBarsInNames) {
      throw new Fault(span, "a quoted name reads '|name|', on one line");
    }
    return new Atom(text, span);
  }
}
