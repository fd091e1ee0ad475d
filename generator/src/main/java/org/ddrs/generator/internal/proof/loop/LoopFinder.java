package org.ddrs.generator.internal.proof.loop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Trs;

/**
 * Unfolds calls by narrowing, the smallest first, until one comes back to its start (Payet, "Loop
 * detection in term rewriting using the eliminating unfoldings", 2008). Several strategies take
 * turns. When its fuel is spent it can be asked again, and goes on.
 */
public final class LoopFinder<W> {
  private static final int LARGEST = 400;

  /** Symbols that each strategy may keep, which bounds the memory. */
  private static final int MOST_KEPT = 1_000_000;

  private enum Strategy {
    /** Forwards, where the next call needs it. */
    GUIDED,
    /** Forwards, at every position, also that of a variable. */
    FORWARD,
    BACKWARD
  }

  private record Entry(Unfolding unfolding, int cost, int age) {}

  private final class Queue {
    final Strategy strategy;
    final Set<Arrow> seen = new HashSet<>();
    final PriorityQueue<Entry> entries =
        new PriorityQueue<>(Comparator.comparingInt(Entry::cost).thenComparingInt(Entry::age));

    /** A measure of the work done, so that each strategy gets a like share. */
    long offers;

    long kept;

    Queue(Strategy strategy) {
      this.strategy = strategy;
    }

    void offer(Unfolding unfolding, Fuel fuel) {
      offers++;
      long size = unfolding.arrow().size();
      if (seen.contains(unfolding.arrow())) {
        return;
      }
      if (size <= LARGEST && kept < MOST_KEPT) {
        kept += size;
        seen.add(unfolding.arrow());
        entries.add(new Entry(unfolding, (int) size + unfolding.length(), seen.size()));
      }
      fuel.find(100 * size + 1000, part -> SemiUnifier.find(unfolding.from(), unfolding.to(), part))
          .map(start -> unfolding.loopFrom(start, fuel))
          .filter(known::add)
          .ifPresent(found::add);
    }
  }

  private final Trs trs;
  private final Map<Head, List<Call>> byCaller = new HashMap<>();
  private final Map<Head, List<Call>> byCallee = new HashMap<>();
  private final Deque<Call> unstarted;
  private final BiFunction<Loop, Fuel, Optional<W>> replay;
  private final List<Queue> queues = Stream.of(Strategy.values()).map(Queue::new).toList();
  private final Set<Loop> known = new HashSet<>();
  private final Deque<Loop> found = new ArrayDeque<>();

  /** Looks for loops that are made of these calls, and of which the replay makes a witness. */
  public LoopFinder(Trs trs, List<Call> calls, BiFunction<Loop, Fuel, Optional<W>> replay) {
    this.trs = trs;
    this.unstarted = new ArrayDeque<>(calls);
    this.replay = replay;
    for (Call call : calls) {
      byCaller.computeIfAbsent(call.rule().left().head(), key -> new ArrayList<>()).add(call);
      byCallee.computeIfAbsent(call.callee().head(), key -> new ArrayList<>()).add(call);
    }
  }

  /** The next loop; empty if there is nothing left to unfold. */
  public Optional<W> next(Fuel fuel) {
    while (true) {
      fuel.spend(20);
      if (!found.isEmpty()) {
        Optional<W> witness = replay.apply(found.remove(), fuel);
        if (witness.isPresent()) {
          return witness;
        }
      } else if (!unstarted.isEmpty()) {
        Unfolding first = Unfolding.of(unstarted.remove());
        queues.forEach(queue -> queue.offer(first, fuel));
      } else {
        Optional<Queue> queue =
            queues.stream()
                .filter(each -> !each.entries.isEmpty())
                .min(Comparator.comparingLong(each -> each.offers));
        if (queue.isEmpty()) {
          return Optional.empty();
        }
        unfold(queue.get().entries.remove().unfolding(), queue.get(), fuel);
      }
    }
  }

  private void unfold(Unfolding unfolding, Queue queue, Fuel fuel) {
    boolean isForward = queue.strategy != Strategy.BACKWARD;
    Tree.App end = isForward ? unfolding.to() : unfolding.from();
    List<Call> calls = (isForward ? byCaller : byCallee).getOrDefault(end.head(), List.of());
    for (Call call : calls) {
      unfolding
          .extend(isForward, call.rule(), List.of(), call.position(), fuel)
          .ifPresent(longer -> queue.offer(longer, fuel));
    }
    for (List<Integer> position : positions(unfolding, end, calls, queue.strategy, fuel)) {
      Tree part = end.at(position);
      for (Arrow rule : isForward ? trs.candidates(part, fuel) : trs.producers(part, fuel)) {
        unfolding
            .extend(isForward, rule, position, List.of(), fuel)
            .ifPresent(longer -> queue.offer(longer, fuel));
      }
    }
  }

  private Collection<List<Integer>> positions(
      Unfolding unfolding, Tree.App end, List<Call> calls, Strategy strategy, Fuel fuel) {
    if (strategy == Strategy.GUIDED) {
      List<Tree.App> patterns = new ArrayList<>(List.of(unfolding.from()));
      calls.forEach(call -> patterns.add(call.rule().left()));
      return Demands.of(end, patterns, trs, fuel);
    }

    // A step in a variable can only help where the variable has another occurrence.
    List<List<Integer>> all = end.positions(fuel);
    List<Tree> parts = end.subtrees();
    Map<Tree, Long> counts =
        parts.stream()
            .filter(Tree.Var.class::isInstance)
            .collect(Collectors.groupingBy(part -> part, Collectors.counting()));
    fuel.spend(10L * parts.size());
    return IntStream.range(1, parts.size())
        .filter(i -> counts.getOrDefault(parts.get(i), 2L) > 1)
        .mapToObj(all::get)
        .toList();
  }
}
