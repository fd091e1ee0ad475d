package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/** Makes the loop that repeats an operator. */
final class Repetitions {
  private final Method.Label label;
  private final Callees callees;
  private final Local count = new Local("count", Type.INDEX);
  private final List<Local> arguments;

  private Repetitions(Method.Label label, Callees callees) {
    this.label = label;
    this.callees = callees;
    this.arguments =
        label.operator().parameters().stream().map(p -> new Local(p.name(), Type.of(p))).toList();
  }

  static Method method(Method.Label label, Callees callees, Optional<ShortCuts> shortCuts) {
    return new Repetitions(label, callees).method(shortCuts);
  }

  private Method method(Optional<ShortCuts> shortCuts) {
    Block step =
        again(
            new Value.Computed(
                Arithmetic.Operation.SUBTRACT, List.of(count, new Value.Constant(1))),
            callees.call(label.operator(), List.copyOf(arguments), false));
    Block body =
        new Block.Select(
            count,
            List.of(
                new Block.Arm<>(Range.of(0), new Block.Return(arguments.get(label.number()))),
                new Block.Arm<>(
                    new Range(1, Integer.MAX_VALUE),
                    shortCuts.map(own -> shortened(own, step)).orElse(step))));
    return callees.method(
        label, Stream.concat(Stream.of(count), arguments.stream()).toList(), body);
  }

  private Block again(Value left, Value term) {
    List<Value> next = new ArrayList<>(arguments);
    next.set(label.number(), term);
    next.add(0, left);
    return new Block.Return(callees.call(label, next));
  }

  private Block shortened(ShortCuts shortCuts, Block step) {
    Optional<Link> link =
        callees
            .runs()
            .link(label.operator())
            .filter(
                own -> own.spine() == label.number() && shortCuts.redexes().extendsItsRuns(own));
    if (link.isPresent()) {
      return lengthening(link.get(), step);
    }
    return shortCuts
        .variants()
        .matcher(label.operator())
        .map(
            matcher ->
                new Strides(
                        matcher,
                        label.number(),
                        shortCuts.redexes(),
                        new Access(Variant.plain(matcher), arguments, callees.runs()),
                        count,
                        this::again)
                    .before(step))
        .filter(block -> Size.of(block).fits(Splitter.BLOCK))
        .orElse(step);
  }

  /** Ends the loop if all its steps would just lengthen a run. */
  private Block lengthening(Link link, Block step) {
    Block block =
        new Block.Return(
            new Value.OfRun(
                link, Value.OfRun.Operation.EXTEND, List.of(count, arguments.get(link.spine()))));
    for (int place = 0; place < arguments.size(); place++) {
      Operator root = link.constants().getOrDefault(place, link.operator());
      Local refined = new Local(root.name(), new Type.OfConstructor(root));
      block =
          new Block.Match(
              arguments.get(place), List.of(new Block.Arm<>(refined, block)), Optional.of(step));
    }
    return block;
  }
}
