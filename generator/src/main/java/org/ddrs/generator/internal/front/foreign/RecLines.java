package org.ddrs.generator.internal.front.foreign;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.front.load.Decoder;
import org.ddrs.generator.internal.front.load.Origin;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;

/**
 * Cuts REC files into lines without comments, and puts each included file in the place of its
 * {@code #include}. The two dialects do not clash, so both are read at once.
 */
final class RecLines {
  /** A comment of either dialect. */
  static final Pattern COMMENT = Pattern.compile("[%#][^\\n]*");

  private static final Pattern INCLUDE =
      Pattern.compile("#include(?![\\p{L}\\d])\\s*(?:\"([^\"]+)\"\\s*(?:[%#].*)?$)?");
  private static final Pattern OPEN_END =
      Pattern.compile("(?:[(,;]|->|-><-|->/<-|<>|=|\\sif|\\sand-if)$");
  private static final Pattern OPEN_START =
      Pattern.compile("[(),;]|->|<>|=|(?:if|and-if)\\s+[^\\s(:-]");

  /** The length of the longest match of {@link #OPEN_END}. */
  private static final int ENDING = 7;

  /** Charged for opening a file, so that the limit on bytes also stops a flood of small files. */
  private static final int BYTES_TO_OPEN = 10_000;

  private final Diagnostics diagnostics;
  private final Set<Origin> opened = new LinkedHashSet<>();
  private final List<SourceFile> files = new ArrayList<>();
  private final Set<Origin> including = new HashSet<>();
  private long bytes;

  RecLines(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Every file that has been asked for so far. */
  Set<Origin> opened() {
    return Collections.unmodifiableSet(opened);
  }

  /** The files that have been read, in order. */
  List<SourceFile> files() {
    return List.copyOf(files);
  }

  SourceFile open(Origin.Local origin) throws IOException {
    opened.add(origin);
    SourceFile file = Decoder.decode(origin, Limits.REC_BYTES);
    files.add(file);
    bytes += BYTES_TO_OPEN + file.text().length();
    return file;
  }

  /**
   * Resolves a file name against the file that mentions it. A fault is reported at {@code place}.
   */
  static Origin.Local beside(Origin.Local referrer, String name, Span place) {
    try {
      return new Origin.Local(referrer.path().resolveSibling(name));
    } catch (InvalidPathException e) {
      throw new Fault(
          place, "cannot use this as the name of a file; if it is not ASCII, set a UTF-8 locale");
    }
  }

  /**
   * The lines of an included or imported file. A fault in opening it is reported at {@code place}.
   */
  List<Span> of(Origin.Local origin, Span place) {
    if (including.contains(origin)) {
      throw new Fault(place, "cyclic #include: " + origin.name() + " is being read already");
    }
    Limits.check(bytes, Limits.REC_BYTES, place, "the spec and its parts have more than %s bytes");
    try {
      return of(origin, open(origin));
    } catch (NoSuchFileException e) {
      throw new Fault(
          place, "there is no file " + origin.name() + Objects.toString(e.getReason(), ""));
    } catch (IOException e) {
      throw new Fault(place, "cannot read " + origin.name());
    }
  }

  List<Span> of(Origin.Local origin, SourceFile file) {
    including.add(origin);
    List<Span> lines = new ArrayList<>();
    Optional<Span> meta = Optional.empty();
    for (int start = 0; start < file.text().length(); start = file.endOfLine(start) + 1) {
      Span whole = trimmed(file, start, file.endOfLine(start));
      Span line = withoutComment(whole);
      if (meta.isPresent()) {
        meta = meta.filter(open -> !line.text().equals("END-META"));
      } else if (line.text().equals("META")) {
        diagnostics.error(
            line,
            "a META block is not supported: it is an awk program, which ddrs does not run; put the terms that it prints under EVAL");
        meta = Optional.of(line);
      } else if (line.start() < line.end()) {
        add(line, lines);
      } else {
        include(whole, origin, lines);
      }
    }
    including.remove(origin);
    return lines;
  }

  private void include(Span comment, Origin.Local origin, List<Span> lines) {
    Matcher include = INCLUDE.matcher(comment.written());
    if (include.lookingAt()) {
      if (include.group(1) == null) {
        throw new Fault(comment, "an inclusion reads '#include \"file\"'");
      }
      lines.addAll(of(beside(origin, include.group(1), comment), comment));
    }
  }

  /** A line that cannot end or start where it does is joined with its neighbour. */
  private static void add(Span line, List<Span> lines) {
    Span last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
    if (last != null && last.file().equals(line.file()) && continues(last, line)) {
      lines.set(lines.size() - 1, last.to(line));
    } else {
      lines.add(line);
    }
  }

  private static boolean continues(Span last, Span next) {
    String text = next.file().plain();
    return OPEN_START.matcher(text).region(next.start(), next.end()).lookingAt()
        || (OPEN_END
                .matcher(text)
                .region(Math.max(last.start(), last.end() - ENDING), last.end())
                .find()
            && RecModule.Section.at(next).isEmpty());
  }

  private static Span withoutComment(Span line) {
    Matcher comment = COMMENT.matcher(line.file().plain()).region(line.start(), line.end());
    return comment.find() ? trimmed(line.file(), line.start(), comment.start()) : line;
  }

  static Span trimmed(SourceFile file, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Character.isWhitespace(file.plain().charAt(start))) {
      start++;
    }
    while (start < end && Character.isWhitespace(file.plain().charAt(end - 1))) {
      end--;
    }
    return new Span(file, start, end);
  }
}
