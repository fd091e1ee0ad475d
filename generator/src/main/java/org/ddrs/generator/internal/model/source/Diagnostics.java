package org.ddrs.generator.internal.model.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Collects errors, so that a stage can recover and one run reports them all. */
public final class Diagnostics {
  /** At most one for each span: every instance of a scheme would otherwise repeat it. */
  private final Map<Span, Diagnostic> faults = new LinkedHashMap<>();

  private int reports;
  private boolean hasBeenFull;

  public void error(Span span, String message) {
    error(new Diagnostic(span, message));
  }

  public void error(Diagnostic fault) {
    if (!isFull()) {
      faults.putIfAbsent(fault.span(), fault);
    }
    reports++;
  }

  /** Replaces all the faults that overlap a span by one, which is made from the first of them. */
  public void replace(Span span, UnaryOperator<Diagnostic> cause) {
    List<Diagnostic> effects =
        faults.values().stream()
            .filter(fault -> fault.span().file().equals(span.file()))
            .filter(fault -> fault.span().start() <= span.end())
            .filter(fault -> fault.span().end() > span.start())
            .sorted(Comparator.comparingInt(fault -> fault.span().start()))
            .toList();
    if (!effects.isEmpty()) {
      hasBeenFull |= isFull();
      effects.forEach(effect -> faults.remove(effect.span()));
      Diagnostic fault = cause.apply(effects.get(0));
      faults.put(fault.span(), fault);
    }
  }

  /** Whether the limit on faults has been reached, so that stages should stop looking. */
  public boolean isFull() {
    return hasBeenFull || faults.size() >= Limits.FAULTS;
  }

  /** Runs a step on each item. If it throws a {@link Fault}, reports that and goes on. */
  public <T> void forEach(List<T> items, Consumer<T> step) {
    for (T item : items) {
      if (isFull()) {
        consequence();
        return;
      }
      passes(() -> step.accept(item));
    }
  }

  /** Runs a step. If it throws a {@link Fault}, reports that and returns false. */
  public boolean passes(Runnable step) {
    try {
      step.run();
      return true;
    } catch (Fault fault) {
      fault.reportTo(this);
      return false;
    }
  }

  /** Runs a step that later ones depend on, and throws a {@link Fault} if it reported any. */
  public void require(Runnable step) {
    int before = reports;
    step.run();
    if (reports > before) {
      throw Fault.consequence();
    }
  }

  /** Counts a failure that an earlier, reported fault has caused. */
  void consequence() {
    reports++;
  }

  /** Grows with every report, repeated or not: compare two readings to see if a step failed. */
  public int reports() {
    return reports;
  }

  /** The faults, grouped by file and sorted by position. */
  public List<Diagnostic> inOrder() {
    Map<SourceFile, List<Diagnostic>> byFile = new LinkedHashMap<>();
    for (Diagnostic fault : faults.values()) {
      byFile.computeIfAbsent(fault.span().file(), file -> new ArrayList<>()).add(fault);
    }
    return byFile.values().stream()
        .flatMap(list -> list.stream().sorted(Comparator.comparingInt(d -> d.span().start())))
        .toList();
  }
}
