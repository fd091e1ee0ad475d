package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Lets an operator with one argument consume a term while another produces it, so that the term
 * never exists as a whole: Wadler, "Deforestation" (1990).
 *
 * <pre>
 * return size(grow(x))                   becomes    return sizeOfGrow(x)
 * return new node(grow(a), grow(b))      becomes    return plus(sizeOfGrow(a), sizeOfGrow(b))
 * </pre>
 *
 * <p>The second line is in a copy of the producer, whose results the consumer's rules have
 * rewritten. Every call that can fail is still made, and none twice, so this needs no proof of
 * termination. The calls of the two take turns, so neither may be able to throw.
 */
final class Fusion {
  /** The copies of a producer are told apart by their consumers. */
  private final Copies<Label> copies;

  private final Map<List<Label>, Boolean> pairs = new HashMap<>();

  private final Effects effects;

  private Fusion(Program program) {
    this.effects = new Effects(program);
    this.copies = new Copies<>(program);
  }

  static Program fuse(Program program) {
    Fusion pass = new Fusion(program);
    return pass.copies.change(method -> method.mapValues(pass::fuse));
  }

  private Value fuse(Value value) {
    Optional<Value> fused =
        value.parts().size() == 1 && value.part(0) instanceof Value.Call inner
            ? copies
                .callee(value)
                .flatMap(consumer -> copies.callee(inner).flatMap(own -> fuse(consumer, own)))
                .map(label -> new Value.Call(label, inner.parts()))
            : Optional.empty();
    return fused.orElse(value).map(this::fuse);
  }

  private Optional<Label> fuse(Method consumer, Method producer) {
    List<Label> pair = List.of(consumer.label(), producer.label());
    if (!pairs.computeIfAbsent(pair, key -> pays(consumer, producer))) {
      return Optional.empty();
    }
    String blanks = String.join(", ", Collections.nCopies(producer.parameters().size(), "_"));
    String comment =
        "%s(%s(%s)), without building the inner terms."
            .formatted(consumer.label().name(), producer.label().name(), blanks);
    UnaryOperator<Block> consume =
        block ->
            block instanceof Block.Return end
                ? new Block.Return(consume(consumer, end.value()))
                : block;
    return copies.get(
        producer,
        consumer.label(),
        consumer.label(),
        Stream.of(producer.label().operator()),
        label ->
            new Method(label, comment, producer.parameters(), producer.body().rewrite(consume)));
  }

  /**
   * Whether the recursion of the consumer follows that of the producer in some rule. The consumer
   * may loop only on parts of its argument: any other loop would run through the copy and back, and
   * so fill the stack. A lazy operation in it would skip calls of the producer.
   */
  private boolean pays(Method consumer, Method producer) {
    return !effects.canThrow(consumer)
        && !effects.canThrow(producer)
        && consumer.values().noneMatch(value -> value.isLazy(1))
        && !consumer.label().equals(producer.label())
        && results(consumer).allMatch(end -> !end.calls(consumer.label()) || end.part(0).isPath())
        && results(producer).anyMatch(result -> follows(consumer, producer, result));
  }

  private static Stream<Value> results(Method method) {
    return method.statements(Block.Return.class).map(Block.Return::value);
  }

  private static boolean follows(Method consumer, Method producer, Value result) {
    return result.parts().stream()
        .filter(part -> part.calls(producer.label()))
        .map(part -> new Value.Call(consumer.label(), List.of(part)))
        .anyMatch(
            both ->
                consume(consumer, result).all().anyMatch(both::equals)
                    && result.all().noneMatch(both::equals));
  }

  /** The consumer's call on a term, inlined for as long as the term's constructors pick a rule. */
  private static Value consume(Method consumer, Value term) {
    Local argument = consumer.parameters().get(0);
    Map<Value, Value> subterms = new HashMap<>(Map.of(argument, term));
    Map<Value, List<Value>> fields = new HashMap<>();
    Block block = consumer.body();
    while (block instanceof Block.Match match
        && subterms.get(match.term()) instanceof Value.Construct built) {
      Optional<Arm<Local>> arm = match.arm(built.constructor());
      for (Arm<Local> taken : arm.stream().toList()) {
        List<Value> paths = Value.Field.of(taken.label(), built.constructor());
        fields.put(match.term(), paths);
        IntStream.range(0, paths.size()).forEach(i -> subterms.put(paths.get(i), built.part(i)));
      }
      block = arm.map(Arm::body).or(match::otherwise).orElseGet(Block.Unreachable::new);
    }
    if (!fields.isEmpty()
        && block instanceof Block.Rule rule
        && rule.rest() instanceof Block.Return end) {
      List<Value> reads = end.value().paths().collect(Collectors.toCollection(ArrayList::new));
      if (takesReads(argument, reads, subterms, fields) && reads.isEmpty()) {
        return inline(end.value(), subterms, consumer);
      }
    }
    return new Value.Call(consumer.label(), List.of(term));
  }

  /**
   * Removes from a list one read of a path, or else of each of its fields. Tells whether all that
   * is not read can be dropped. A read that stays in the list would compute something twice.
   */
  private static boolean takesReads(
      Value path, List<Value> reads, Map<Value, Value> subterms, Map<Value, List<Value>> fields) {
    List<Value> below = fields.get(path);
    return reads.remove(path)
        || (below == null
            ? !requireNonNull(subterms.get(path)).canFail()
            : below.stream().allMatch(field -> takesReads(field, reads, subterms, fields)));
  }

  private static Value inline(Value result, Map<Value, Value> subterms, Method consumer) {
    if (result.isPath()) {
      return requireNonNull(subterms.get(result));
    }
    Value inlined = result.map(part -> inline(part, subterms, consumer));
    return result.calls(consumer.label()) && result.part(0) instanceof Value.Field
        ? consume(consumer, inlined.part(0))
        : inlined;
  }
}
