package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;

/**
 * Passes the arguments of a constructor in place of a term that the callee would only take apart,
 * as in Peyton Jones, "Call-pattern specialisation for Haskell programs" (2007).
 *
 * <pre>
 * return plus(x, new append(y, 0))    becomes    return plusOfAppend(x, y, 0)
 * </pre>
 *
 * <p>The new method is a copy of the callee, without its match on that argument. This is always
 * sound, since the copy builds the term wherever it needs it whole.
 */
final class Specialisation {
  /** How far below an argument terms are left unbuilt. */
  private static final int DEPTH = 2;

  private final Program program;

  /** A call pattern is the call with a hole for each value that is passed. */
  private final Copies<Value> copies;

  /** The copy that each pattern would get, still with the label of its original. */
  private final Map<Value, Method> drafts = new HashMap<>();

  private final Map<Label, Set<Local>> matched = new HashMap<>();

  private Specialisation(Program program) {
    this.program = program;
    this.copies = new Copies<>(program);
  }

  static Program specialise(Program program) {
    Specialisation pass = new Specialisation(program);
    return pass.copies.change(
        caller -> caller.with(caller.body().rewrite(block -> pass.specialise(caller, block))));
  }

  private Block specialise(Method caller, Block block) {
    Optional<Label> tailOf =
        Optional.of(caller.label()).filter(own -> block instanceof Block.Return);
    return block.map(
        value ->
            specialise(
                value.map(part -> part.rewrite(own -> specialise(own, Optional.empty()))), tailOf),
        next -> next);
  }

  /** Takes the caller, if the value is in tail position. */
  private Value specialise(Value value, Optional<Label> tailOf) {
    Optional<Method> found =
        value.parts().stream().anyMatch(this::canOpen) ? copies.callee(value) : Optional.empty();
    if (found.isEmpty()) {
      return value;
    }
    Method callee = found.get();
    Set<Local> takenApart = matched.computeIfAbsent(callee.label(), key -> matched(callee));
    Iterator<Local> parameters = callee.parameters().iterator();
    List<Value> passed = new ArrayList<>();
    Value pattern =
        value.map(part -> open(part, takenApart.contains(parameters.next()) ? DEPTH : 0, passed));
    if (constructors(pattern).findAny().isEmpty() || passed.size() > Copies.MOST_PARAMETERS) {
      return value;
    }
    Method copy = drafts.computeIfAbsent(pattern, key -> copy(callee, pattern));
    if (!copy.has(Block.Rule.class)
        || tailOf.filter(caller -> breaksLoop(caller, copy, pattern)).isPresent()) {
      return value;
    }
    return copies
        .get(
            callee,
            pattern,
            callee.label(),
            constructors(pattern),
            label -> new Method(label, copy.comment(), copy.parameters(), copy.body()))
        .<Value>map(label -> new Value.Call(label, List.copyOf(passed)))
        .orElse(value);
  }

  /** The parameters that are matched on the way to every rule. */
  private static Set<Local> matched(Method method) {
    Set<Local> matched = new HashSet<>(method.parameters());
    Facts.visit(
        method,
        (block, facts) ->
            matched.removeIf(each -> block instanceof Block.Rule && facts.refined(each).isEmpty()));
    return matched;
  }

  private boolean canOpen(Value value) {
    return value instanceof Value.Construct term
        && !term.constructor().operands().isEmpty()
        && program.run(term.constructor()).isEmpty();
  }

  /** Gives the pattern of an argument, and adds what belongs in its holes to a list. */
  private Value open(Value argument, int depth, List<Value> passed) {
    if (depth > 0 && canOpen(argument)) {
      return argument.map(part -> open(part, depth - 1, passed));
    }
    passed.add(argument);
    return Primitive.HOLE.of(argument.type(), List.of());
  }

  private static Stream<Operator> constructors(Value pattern) {
    return pattern.parts().stream()
        .flatMap(part -> Stream.concat(part.operator().stream(), constructors(part)));
  }

  /** A tail call of a method to itself takes no stack. Copies that called each other would. */
  private boolean breaksLoop(Label caller, Method copy, Value pattern) {
    return copies.original(caller).equals(copy.label())
        && !copies.find(copy, pattern).equals(Optional.of(caller))
        && copy.statements(Block.Return.class).anyMatch(end -> end.value().calls(copy.label()));
  }

  private static Method copy(Method callee, Value pattern) {
    List<Local> parameters = new ArrayList<>();
    List<Value> arguments = new ArrayList<>();
    for (Local each : callee.parameters()) {
      arguments.add(fill(pattern.part(arguments.size()), each.name(), parameters));
    }
    return new Method(
        callee.label(),
        describe(callee.label().name(), pattern) + ", without building the inner terms.",
        List.copyOf(parameters),
        KnownConstructors.simplify(callee, arguments));
  }

  /** Puts a new parameter in each hole. */
  private static Value fill(Value pattern, String name, List<Local> parameters) {
    if (pattern instanceof Value.Construct term) {
      Iterator<Parameter> fields = term.constructor().parameters().iterator();
      return term.map(part -> fill(part, fields.next().name(), parameters));
    }
    parameters.add(new Local(name, pattern.type()));
    return parameters.get(parameters.size() - 1);
  }

  /** For example, {@code plus(_, append(_, _))}. */
  private static String describe(String root, Value pattern) {
    return pattern.parts().stream()
        .map(part -> part.operator().map(own -> describe(own.name(), part)).orElse("_"))
        .collect(Collectors.joining(", ", root + "(", ")"));
  }
}
