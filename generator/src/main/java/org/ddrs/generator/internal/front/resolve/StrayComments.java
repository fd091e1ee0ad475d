package org.ddrs.generator.internal.front.resolve;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.front.read.StrayComment;
import org.ddrs.generator.internal.model.source.Diagnostic;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.runtime.SymbolTable;
import org.ddrs.runtime.Syntax;

/** Rewords errors caused by a comment such as {@code // text}, once the symbols are known. */
final class StrayComments {
  private enum Reading {
    SYMBOL,
    EITHER,
    COMMENT
  }

  private StrayComments() {}

  static void explain(SpecFile file, Syntax syntax, Diagnostics diagnostics) {
    if (file.strayComments().isEmpty() || diagnostics.reports() == 0) {
      return;
    }
    Set<String> leading = signs(syntax.leading());
    Set<String> all = signs(syntax.leading(), syntax.afterNumber(), syntax.afterTerm());
    NavigableMap<Integer, Integer> faults = faults(file, diagnostics);
    int explained = 0;
    for (StrayComment comment : file.strayComments()) {
      Map.Entry<Integer, Integer> fault = faults.floorEntry(comment.extent().end());
      int start = comment.mark().start();
      if (start < explained || fault == null || fault.getValue() <= start) {
        continue;
      }
      String mark = comment.mark().text();
      Reading reading =
          switch (comment.place()) {
            case LINE_START -> reading(mark, leading);
            case AMONG_SYMBOLS -> reading(mark, all);
            case AS_NOTATION -> all.contains(mark) ? Reading.SYMBOL : Reading.EITHER;
            case IN_ARITHMETIC -> inArithmetic(mark, fault.getKey() > start);
          };
      if (reading == Reading.COMMENT) {
        comment.blame(diagnostics);
      } else if (reading == Reading.EITHER) {
        comment.suspect(diagnostics);
      }
      explained = reading == Reading.SYMBOL ? explained : comment.extent().end();
    }
  }

  private static Reading reading(String mark, Set<String> signs) {
    // A bracket can always start a term, so "(*" is a symbol if "*" is one.
    String sign = mark.replace("(", "");
    if (signs.contains(sign)) {
      return Reading.SYMBOL;
    }
    return signs.contains(sign.substring(0, 1)) ? Reading.EITHER : Reading.COMMENT;
  }

  private static Reading inArithmetic(String mark, boolean hasFaultAfter) {
    if (!mark.equals("%") && !mark.equals("--")) {
      return Reading.COMMENT;
    }
    return hasFaultAfter ? Reading.EITHER : Reading.SYMBOL;
  }

  /** For the start of each fault in the file, the furthest end of those up to it. */
  private static NavigableMap<Integer, Integer> faults(SpecFile file, Diagnostics diagnostics) {
    NavigableMap<Integer, Integer> ends = new TreeMap<>();
    int end = 0;
    for (Diagnostic fault : diagnostics.inOrder()) {
      if (fault.span().file().equals(file.header().name().file())) {
        end = Math.max(end, fault.span().end());
        ends.put(fault.span().start(), end);
      }
    }
    return ends;
  }

  /** The prefixes of one and two characters of each symbol. No comment mark is longer. */
  private static Set<String> signs(SymbolTable... tables) {
    return Stream.of(tables)
        .flatMap(table -> table.symbols().stream())
        .flatMap(
            symbol ->
                Stream.of(
                    symbol.substring(0, 1), symbol.substring(0, Math.min(2, symbol.length()))))
        .collect(Collectors.toSet());
  }
}
