package org.ddrs.generator.internal.back.passes;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * Picks the part of a program that deals only with free terms: those of generated classes, with no
 * list, law or object of the application's in them. Most passes choose layouts, or take a term for
 * its operator and arguments, and so get just that part.
 */
final class FreeTerms {
  /** The sorts with a term that is not free. */
  private final Set<Sort> bound = new HashSet<>();

  private final Set<Label> outside;

  FreeTerms(Program program) {
    for (boolean grows = true; grows; ) {
      grows = false;
      for (Operator constructor : program.layouts().keySet()) {
        grows |= !isFree(constructor) && bound.add(constructor.sort());
      }
    }
    List<Label> sources =
        program.methods().stream().filter(method -> !isFree(method)).map(Method::label).toList();
    this.outside =
        sources.isEmpty() ? Set.of() : new CallGraph(program.methods()).reaching(sources);
  }

  private boolean isFree(Sort sort) {
    return !sort.isList() && !sort.isAdopted() && !bound.contains(sort);
  }

  private boolean isFree(Operator operator) {
    return !operator.hasLaws()
        && isFree(operator.sort())
        && operator.parameters().stream()
            .allMatch(each -> each.match(own -> isFree(own.sort()), index -> true));
  }

  private boolean isFree(Method method) {
    return isFree(method.label().operator())
        && method
            .values()
            .allMatch(
                value ->
                    value.type().match(basic -> true, this::isFree, this::isFree, word -> true));
  }

  boolean isAll() {
    return bound.isEmpty() && outside.isEmpty();
  }

  /** Its methods call no others. */
  Program part(Program whole) {
    if (isAll()) {
      return whole;
    }
    Map<Operator, Layout> layouts = new HashMap<>(whole.layouts());
    layouts.keySet().removeIf(constructor -> !isFree(constructor));
    return new Program(
        whole.normalForms(),
        Collections.unmodifiableMap(layouts),
        whole.methods().stream().filter(method -> !outside.contains(method.label())).toList());
  }

  /** Runs a pass on the part, and leaves the rest as it is. */
  static Program change(Program whole, UnaryOperator<Program> pass) {
    FreeTerms free = new FreeTerms(whole);
    Program part = pass.apply(free.part(whole));
    if (free.isAll()) {
      return part;
    }
    Stream<Method> others =
        whole.methods().stream().filter(method -> free.outside.contains(method.label()));
    return whole
        .with(Stream.concat(others, part.methods().stream()).toList())
        .withLayouts(part.layouts());
  }
}
