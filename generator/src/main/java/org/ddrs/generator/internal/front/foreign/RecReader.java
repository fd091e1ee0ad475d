package org.ddrs.generator.internal.front.foreign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ddrs.generator.internal.front.foreign.RecModule.Section;
import org.ddrs.generator.internal.front.load.Origin;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * Makes a spec of a file of the Rewrite Engines Competition. What it imports comes first. Sorts and
 * functions are common to all the files, and a file's own variables hide those of the others.
 */
public final class RecReader {
  /**
   * What a file holds.
   *
   * @param terms the terms under {@code EVAL}, not yet parsed
   * @param files the file itself, and those that it includes or imports
   */
  public record Result(Spec spec, List<SourceFile> terms, List<SourceFile> files) {}

  private final Diagnostics diagnostics;
  private final RecLines lines;
  private final Set<Origin> imported = new HashSet<>();
  private final List<RecModule> modules = new ArrayList<>();
  private final Declarations declarations = new Declarations();

  private RecReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.lines = new RecLines(diagnostics);
  }

  /** Reports the faults that it can recover from, and throws a {@link Fault} for any other. */
  public static Result read(Origin.Local origin, Diagnostics diagnostics) throws IOException {
    RecReader reader = new RecReader(diagnostics);
    RecModule main = reader.load(origin);
    Spec spec = reader.rules().build(main.name().name(), main.name().span());
    return new Result(
        spec,
        main.lines(Section.EVAL).stream().map(RecReader::term).toList(),
        reader.lines.files());
  }

  /** The file, and those that it includes or imports. After a fault, those found before it. */
  public static Set<Origin> parts(Origin.Local origin) throws IOException {
    RecReader reader = new RecReader(new Diagnostics());
    try {
      reader.load(origin);
    } catch (Fault fault) {
      fault.reportTo(reader.diagnostics);
    }
    return reader.lines.opened();
  }

  private RecModule load(Origin.Local origin) throws IOException {
    SourceFile file = lines.open(origin);
    imported.add(origin);
    return load(origin, RecModule.of(lines.of(origin, file), file.at(0)));
  }

  private RecModule load(Origin.Local origin, RecModule module) {
    for (Atom name : module.imports()) {
      Origin.Local other =
          RecLines.beside(origin, name.name().toLowerCase(Locale.ROOT) + ".rec", name.span());
      if (imported.add(other)) {
        load(other, RecModule.of(lines.of(other, name.span()), name.span()));
      }
    }
    modules.add(module);
    return module;
  }

  private SpecBuilder rules() {
    int count = 0;
    for (RecModule module : modules) {
      for (Span line : module.lines(Section.RULES)) {
        Limits.checkRules(++count, line);
      }
    }
    List<Map<String, Sort>> variables = new ArrayList<>();
    diagnostics.require(
        () -> {
          modules.forEach(module -> each(module, Section.SORTS, this::sorts));
          for (RecModule module : modules) {
            each(module, Section.CONS, this::function);
            each(module, Section.OPNS, this::function);
          }
          for (RecModule module : modules) {
            Map<String, Sort> own = new HashMap<>();
            each(module, Section.VARS, in -> variables(in, own));
            variables.add(own);
          }
        });
    SpecBuilder builder = new SpecBuilder(declarations, diagnostics);
    Map<String, Sort> visible = new HashMap<>();
    for (int i = 0; i < modules.size(); i++) {
      visible.putAll(variables.get(i));
      for (Span line : modules.get(i).lines(Section.RULES)) {
        builder.add(number -> equation(line), Optional.of(visible));
      }
    }
    return builder;
  }

  private void each(RecModule module, Section section, Consumer<Scanner> line) {
    diagnostics.forEach(
        module.lines(section), span -> line.accept(new Scanner(span, RecModule.LEXICON)));
  }

  /** Files that are read together may repeat a declaration. */
  private void sorts(Scanner in) {
    while (!in.atEnd()) {
      Atom name = in.name("the name of a sort");
      if (!declarations.hasSort(name.name())) {
        declarations.addSort(name);
      }
    }
  }

  private void function(Scanner in) {
    Atom name = in.name("the name of a function");
    String meant = in.atEnd() ? Section.suggestion(name.span()) : "";
    if (!meant.isEmpty()) {
      throw new Fault(name.span(), "expected a function or a section" + meant);
    }
    in.expect(":");
    List<Sort> type = new ArrayList<>();
    while (!in.skip("->")) {
      type.add(declarations.sort(in.name("a sort or '->'")));
    }
    type.add(declarations.sort(in.name("a sort")));
    if (in.skip("{") || in.skip("[")) {
      Atom attribute = in.name("an attribute");
      throw new Fault(attribute.span(), "the attribute " + attribute.name() + " is not supported");
    }
    end(in, "the end of the line");
    if (!declarations.type(name.name()).equals(type)) {
      declarations.addFunction(name, type);
    }
  }

  private void variables(Scanner in, Map<String, Sort> variables) {
    List<Atom> names = new ArrayList<>(List.of(in.name("a variable")));
    while (!in.skip(":")) {
      names.add(in.name("a variable or ':'"));
    }
    Sort sort = declarations.sort(in.name("a sort"));
    end(in, "the end of the line");
    for (Atom name : names) {
      if (declarations.type(name.name()).size() == 1) {
        diagnostics.error(
            name.span(), name.name() + " is a constant, and cannot be a variable too");
      } else if (!variables.computeIfAbsent(name.name(), added -> sort).equals(sort)) {
        diagnostics.error(name.span(), "variable " + name.name() + " is declared with two sorts");
      }
    }
  }

  private static Equation equation(Span line) {
    Scanner in = new Scanner(line, RecModule.LEXICON);
    Call left = in.call();
    in.expect("->");
    Call right = in.call();
    List<Condition.Equality<Call>> conditions = new ArrayList<>();
    if (in.skipName("if")) {
      do {
        conditions.add(condition(in));
      } while (in.skip("and-if"));
    }
    end(in, (conditions.isEmpty() ? "'if'" : "'and-if'") + " or the end of the line");
    return new Equation(left, right, conditions, line);
  }

  private static Condition.Equality<Call> condition(Scanner in) {
    Call left = in.call();
    boolean equal = in.skip("-><-") || in.skip("=");
    if (!equal && !in.skip("->/<-") && !in.skip("<>")) {
      throw in.expected("'-><-', '->/<-', '=' or '<>'");
    }
    return new Condition.Equality<>(left, in.call(), equal);
  }

  private static void end(Scanner in, String expected) {
    if (!in.atEnd()) {
      throw in.expected(expected);
    }
  }

  /** Rewrites an EVAL term for the runtime's parser. Each character keeps its line and column. */
  private static SourceFile term(Span span) {
    SourceFile file = span.file();
    String margin =
        file.text()
            .substring(file.startOfLine(span.start()), span.start())
            .replaceAll("[^\t]", " ");
    String text = RecLines.COMMENT.matcher(span.written()).replaceAll("").replace(';', ',');
    return new SourceFile(file.name(), margin + text, span.line());
  }
}
