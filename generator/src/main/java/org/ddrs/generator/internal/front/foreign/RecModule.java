package org.ddrs.generator.internal.front.foreign;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Suggestion;

/** The lines from one {@code REC-SPEC} to its {@code END-SPEC}, by section. */
record RecModule(Atom name, List<Atom> imports, Map<Section, List<Span>> sections) {
  static final Scanner.Lexicon LEXICON =
      new Scanner.Lexicon(
          Pattern.compile("[\\p{L}\\p{M}\\d_'\"]+"),
          Pattern.compile("\\s+|" + RecLines.COMMENT),
          ",;");

  private static final Scanner.Lexicon HEADER =
      new Scanner.Lexicon(Pattern.compile("[\\p{L}\\p{M}\\d_'-]+"), LEXICON.space(), "");

  /** The keywords that head the lines under them. */
  enum Section {
    SORTS,
    CONS,
    OPNS,
    VARS,
    RULES,
    EVAL,
    END_SPEC;

    String keyword() {
      return name().replace('_', '-');
    }

    /** For a line that may be a misspelt keyword. */
    static String suggestion(Span line) {
      return Suggestion.of(line.text(), Stream.of(values()).map(Section::keyword).toList());
    }

    /** The section that a line opens. */
    static Optional<Section> at(Span line) {
      String text = line.file().plain();
      for (Section section : values()) {
        int end = line.start() + section.keyword().length();
        if (text.startsWith(section.keyword(), line.start())
            && (end == line.end() || Character.isWhitespace(text.charAt(end)))) {
          return Optional.of(section);
        }
      }
      return Optional.empty();
    }
  }

  List<Span> lines(Section section) {
    return sections.getOrDefault(section, List.of());
  }

  /** Parses a module. If there are no lines, the fault is reported at {@code otherwise}. */
  static RecModule of(List<Span> lines, Span otherwise) {
    Span first = lines.isEmpty() ? otherwise : lines.get(0);
    Scanner header = new Scanner(first, HEADER);
    if (!header.skipName("REC-SPEC")) {
      throw new Fault(
          first, "a REC file starts with 'REC-SPEC Name'; one that does not can only be included");
    }
    Atom name = header.name("the name of the spec");
    name.checkLength();
    List<Atom> imports = new ArrayList<>();
    if (!header.atEnd()) {
      header.expect(":");
    }
    while (!header.atEnd()) {
      imports.add(header.name("the name of a spec"));
    }
    Map<Section, List<Span>> sections = sections(lines.subList(1, lines.size()));
    if (!sections.containsKey(Section.END_SPEC)) {
      throw new Fault(name.span(), "this spec has no END-SPEC");
    }
    return new RecModule(name, imports, sections);
  }

  private static Map<Section, List<Span>> sections(List<Span> lines) {
    Map<Section, List<Span>> sections = new EnumMap<>(Section.class);
    List<Span> current = null;
    for (Span line : lines) {
      Optional<Section> opened = Section.at(line);
      int keyword = opened.map(section -> section.keyword().length()).orElse(0);
      Span rest = RecLines.trimmed(line.file(), line.start() + keyword, line.end());
      boolean isEmpty = rest.start() == rest.end();
      if (sections.containsKey(Section.END_SPEC)
          || (opened.equals(Optional.of(Section.END_SPEC)) && !isEmpty)) {
        throw new Fault(line, "nothing may follow END-SPEC");
      }
      if (opened.isPresent()) {
        current = sections.computeIfAbsent(opened.get(), added -> new ArrayList<>());
      }
      if (current == null) {
        throw new Fault(
            line, "expected SORTS, CONS, OPNS, VARS, RULES or EVAL" + Section.suggestion(line));
      }
      if (!isEmpty) {
        current.add(rest);
      }
    }
    return sections;
  }
}
