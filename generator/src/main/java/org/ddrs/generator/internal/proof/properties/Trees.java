package org.ddrs.generator.internal.proof.properties;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.Variables;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Syntax;

/** Turns the terms of a termination proof back into terms of the spec, or into its notation. */
final class Trees {
  private static final List<String> LETTERS = List.of("x", "y", "z", "u", "v", "w");

  private final Spec spec;
  private final Variables names;
  private final Map<Sort, Set<String>> ownNames = new HashMap<>();

  Trees(Subject subject) {
    this.spec = subject.spec();
    this.names = subject.variables();
    for (Rule rule : spec.rules()) {
      for (Term.Variable variable : rule.variables()) {
        ownNames
            .computeIfAbsent(variable.sort(), key -> new LinkedHashSet<>())
            .add(variable.name());
      }
    }
  }

  /** The term with its sorts, if it has any. New variables are added to the map. */
  Optional<Term> sorted(Tree.App tree, Map<Integer, Term.Variable> variables) {
    FunctionSymbol symbol = tree.head().source().orElseThrow();
    List<Term> operands = new ArrayList<>();
    for (Sort sort : symbol.operandSorts()) {
      Tree argument = tree.argument(operands.size());
      Optional<Term> term =
          argument instanceof Tree.App app
              ? sorted(app, variables)
              : Optional.of(variable(((Tree.Var) argument).number(), sort, variables));
      if (term.isEmpty() || !term.get().sort().equals(sort)) {
        return Optional.empty();
      }
      operands.add(term.get());
    }
    return Optional.of(symbol.apply(operands));
  }

  private Term variable(int number, Sort sort, Map<Integer, Term.Variable> variables) {
    if (!variables.containsKey(number)) {
      Set<String> used =
          variables.values().stream().map(Term.Variable::name).collect(Collectors.toSet());
      Stream<String> own = ownNames.getOrDefault(sort, Set.of()).stream();
      variables.put(number, names.fresh(sort, own, used::contains));
    }
    return requireNonNull(variables.get(number));
  }

  /** A name for the variable of this number, which no operator has. */
  String letter(int number) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> i < LETTERS.size() ? LETTERS.get(i) : "x" + i)
        .filter(name -> !spec.signature().hasName(name))
        .skip(number)
        .findFirst()
        .orElseThrow();
  }

  /** Any term of a proof. A symbol that the proof made is written as a call. */
  String print(Tree tree) {
    return Phrases.term(loose(tree));
  }

  /** Fit for printing only, since its sorts are arbitrary. */
  private Term loose(Tree tree) {
    Sort any = spec.signature().sorts().get(0);
    if (!(tree instanceof Tree.App app)) {
      return new Term.Variable(letter(((Tree.Var) tree).number()), any);
    }
    Head head = app.head();
    return head.source()
        .orElseGet(() -> call(head, any))
        .apply(app.arguments().stream().map(this::loose).toList());
  }

  private Symbol call(Head head, Sort any) {
    List<Parameter> parameters = Collections.nCopies(head.arity(), new Parameter.Operand("", any));
    Notation notation = Syntax.call(head.name(), head.arity());
    return new Symbol(
        new Operator(head.name(), parameters, any, notation, Optional.empty(), "", spec.span()),
        List.of());
  }
}
