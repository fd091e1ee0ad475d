package org.ddrs.generator.internal.model.source;

/** The characters of a file from {@code start} up to, and not including, {@code end}. */
public record Span(SourceFile file, int start, int end) {
  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(file, start, last.end);
  }

  /** The covered text, with typeset signs made ASCII: see {@link SourceFile#plain}. */
  public String text() {
    return file.plain().substring(start, end);
  }

  /** The covered text as it is in the file. */
  public String written() {
    return file.text().substring(start, end);
  }

  public boolean touches(Span next) {
    return end == next.start;
  }

  public int line() {
    return file.line(start);
  }

  /** As {@code name:line}, with no folder. */
  public String place() {
    return file.name().replaceFirst(".*[/\\\\]", "") + ":" + line();
  }

  /** The position as {@code file:line:column}, both counted from 1. */
  public String position() {
    int column = file.text().codePointCount(file.startOfLine(start), start) + 1;
    return file.name() + ":" + line() + ":" + column;
  }
}
