package org.ddrs.generator;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.back.emit.JavaNames;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.export.AriWriter;
import org.ddrs.generator.internal.export.DdrsWriter;
import org.ddrs.generator.internal.export.LatexWriter;
import org.ddrs.generator.internal.export.MarkdownWriter;
import org.ddrs.generator.internal.export.MaudeWriter;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.export.RecWriter;
import org.ddrs.generator.internal.export.WstWriter;
import org.ddrs.generator.internal.front.link.ClassPath;
import org.ddrs.generator.internal.front.link.GeneratedJava;
import org.ddrs.generator.internal.front.link.Linkage;
import org.ddrs.generator.internal.front.link.Linker;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Digest;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.TermSyntaxException;
import org.jspecify.annotations.Nullable;

/** A spec that has been read and found free of faults. */
public final class RewriteSystem {
  /** A term to evaluate or trace, with what a diagnostic calls its source, and its line there. */
  public record Query(String term, String origin, int line) {
    SourceFile source() {
      return new SourceFile(origin, term, line);
    }
  }

  private final Spec spec;
  private final Format format;
  private final List<SourceFile> queries;
  private final List<SourceFile> files;
  private final Linkage linkage;
  private final ClassPath classPath;

  /** The linkage once its sources are compiled, which is done when it is first needed. */
  private @Nullable Linkage runnable;

  RewriteSystem(Spec spec, Format format, List<SourceFile> queries, List<SourceFile> files) {
    this(
        spec,
        format,
        queries,
        files,
        Linkage.NONE,
        new ClassPath(ClassLoader.getPlatformClassLoader(), List.of()));
  }

  private RewriteSystem(
      Spec spec,
      Format format,
      List<SourceFile> queries,
      List<SourceFile> files,
      Linkage linkage,
      ClassPath classPath) {
    this.classPath = classPath;
    this.linkage = linkage;
    this.files = files;
    this.spec = spec;
    this.format = format;
    this.queries = queries;
  }

  Spec spec() {
    return spec;
  }

  /** The same system, with the Java that it names looked up. Reports what is surely wrong. */
  RewriteSystem linked(ClassPath classPath, Diagnostics diagnostics) {
    return new RewriteSystem(
        spec, format, queries, files, Linker.link(spec, classPath, diagnostics), classPath);
  }

  /** The systems that it uses, directly or not, for generating them. */
  List<RewriteSystem> used() {
    return spec.used().stream()
        .map(
            each -> new RewriteSystem(each, Format.DDRS, List.of(), files, Linkage.NONE, classPath))
        .toList();
  }

  /** Whether both were read from the same text. */
  boolean isSameAs(RewriteSystem other) {
    return text().equals(other.text());
  }

  /** Its Java, if a jar or folder on the class path has that. */
  Optional<GeneratedJava> generatedJava() throws DdrsException {
    String name =
        DdrsException.guard(() -> JavaNames.normaliserOf(spec, Target.shared("p", 17, false)));
    try {
      return GeneratedJava.find(spec, name.substring("p.".length()).replace('.', '/'), classPath);
    } catch (IOException e) {
      throw DdrsException.of(e);
    }
  }

  /**
   * The Java that it names, for work that runs it.
   *
   * @throws DdrsException if a class was not found, or its source does not compile
   */
  synchronized Linkage linkage() throws DdrsException {
    if (!linkage.unresolved().isEmpty()) {
      throw DdrsException.of(linkage.unresolved());
    }
    if (runnable == null) {
      runnable = linkage.sources().isEmpty() ? linkage : ApplicationSources.compile(this, linkage);
    }
    return runnable;
  }

  /**
   * Calls the user's methods, and so is only for evaluating, tracing and testing.
   *
   * @throws DdrsException if a class was not found, or cannot be loaded
   */
  Externs externs() throws DdrsException {
    return DdrsException.guard(linkage()::externs);
  }

  /**
   * The format, name and full text of the sources, and all that was read of the application's
   * types, as the key for the cache of compiled code.
   */
  String identity() {
    StringBuilder text = new StringBuilder(format.name()).append(' ').append(name());
    files.forEach(
        file -> text.append('\n').append(file.text().length()).append('\n').append(file.text()));
    for (Sort sort : adoptsTypes() ? spec.signature().sorts() : List.<Sort>of()) {
      sort.javaClass()
          .ifPresent(
              type ->
                  text.append('\n').append(List.of(sort.name(), sort.isAdopted(), type.name())));
    }
    for (Operator operator : spec.signature().declaredOperators()) {
      if (operator.member().isPresent()) {
        text.append('\n').append(operator.sort().name()).append(operator.member().get());
        operator.operands().forEach(each -> text.append(List.of(each.name(), each.sort().name())));
      }
    }
    return text.toString();
  }

  /** Whether it has a sort of the application's own types, and so depends on their declarations. */
  public boolean adoptsTypes() {
    return spec.signature().sorts().stream().anyMatch(Sort::isAdopted);
  }

  /**
   * A digest of the names and texts of all the files that it was read from, and of the declarations
   * of the types that it adopts, for a build that wants to know whether any has changed.
   */
  public String fingerprint() {
    return Digest.of(files.stream().map(SourceFile::name).toList() + identity());
  }

  /** The format of its file. */
  public Format format() {
    return format;
  }

  /** The terms under {@code EVAL} in a REC file. They are data, and have not been checked. */
  public List<Query> queries() {
    return queries.stream().map(term -> new Query(term.text(), term.name(), term.line(0))).toList();
  }

  /**
   * Writes it, with all that it inherits, as the text of one file.
   *
   * @throws DdrsException if the format has no way to say what a rule or an operator does
   */
  public String export(Format target) throws DdrsException {
    return DdrsException.guard(
        () ->
            switch (target) {
              case DDRS -> DdrsWriter.write(spec, format == Format.DDRS);
              case ARI -> AriWriter.write(spec);
              case WST -> WstWriter.write(spec);
              case REC -> RecWriter.write(spec, readQueries());
              case MAUDE -> MaudeWriter.write(spec, readQueries());
              case LATEX -> LatexWriter.write(spec);
              case MARKDOWN -> MarkdownWriter.write(spec);
            });
  }

  private List<Term> readQueries() {
    Interpreter interpreter = new Interpreter(spec);
    List<Term> terms = new ArrayList<>();
    for (SourceFile query : queries) {
      try {
        terms.add(interpreter.read(query.text()));
      } catch (TermSyntaxException e) {
        throw new Fault(query.at(e.offset()), e.reason());
      }
    }
    return terms;
  }

  /** The name in its header, or that of its file if the format has no header. */
  public String name() {
    return spec.name();
  }

  /** What diagnostics call its file. */
  public String file() {
    return spec.span().file().name();
  }

  /** The text of its file. */
  public String text() {
    return spec.span().file().text();
  }

  /** Its rules with the schemes expanded, inherited ones first, each as one line. */
  public List<String> rules() {
    return spec.rules().stream().map(Printer::print).toList();
  }
}
