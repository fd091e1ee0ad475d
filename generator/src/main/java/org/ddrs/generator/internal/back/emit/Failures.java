package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.MissingCaseException;

/** What the functions and externs that a call may reach can throw, for its Javadoc. */
final class Failures {
  private final Map<Operator, Set<Operator>> callers = new HashMap<>();
  private final Target target;
  private final Set<Operator> undefined;
  private final Set<Operator> partial;
  private final Set<Operator> external;

  Failures(Spec spec, Target target) {
    this.target = target;
    List<Operator> operators = spec.signature().declaredOperators();
    Set<Operator> computing = new HashSet<>();
    if (operators.stream().anyMatch(Operator::isFunction)) {
      spec.rules().forEach(rule -> addCalls(rule, computing));
    }
    this.undefined = reaching(operators, each -> each.isFunction() && computing.contains(each));
    this.partial = reaching(operators, each -> each.kind() == OperatorKind.Ruled.PARTIAL_FUN);
    this.external = reaching(operators, each -> each.kind() instanceof OperatorKind.Extern);
  }

  private void addCalls(Rule rule, Set<Operator> computing) {
    Stream.concat(Stream.of(rule.right()), rule.conditions().stream().flatMap(Condition::evaluated))
        .flatMap(term -> term.subterms(Term.Application.class).stream())
        .map(call -> call.symbol().operator())
        .forEach(
            callee -> {
              if (callee.kind() instanceof Builtin) {
                computing.add(rule.operator());
              } else {
                callers.computeIfAbsent(callee, key -> new HashSet<>()).add(rule.operator());
              }
            });
  }

  private Set<Operator> reaching(List<Operator> operators, Predicate<Operator> isSource) {
    Deque<Operator> pending = new ArrayDeque<>(operators.stream().filter(isSource).toList());
    Set<Operator> found = new HashSet<>();
    while (!pending.isEmpty()) {
      Operator next = pending.pop();
      if (found.add(next)) {
        pending.addAll(callers.getOrDefault(next, Set.of()));
      }
    }
    return found;
  }

  /** The tags for a method that calls any of these operators. */
  CodeBlock javadoc(Collection<Operator> called) {
    CodeBlock.Builder tags = CodeBlock.builder();
    if (called.stream().anyMatch(undefined::contains)) {
      tags.add("@throws $T if a function computes an undefined value\n", ArithmeticException.class);
    }
    if (called.stream().anyMatch(partial::contains)) {
      tags.add(
          "@throws $T if a partial function has no rule for a call\n",
          target.runtime(MissingCaseException.class));
    }
    if (called.stream().anyMatch(external::contains)) {
      tags.add("@throws $T if an extern throws it\n", RuntimeException.class);
    }
    return tags.build();
  }
}
