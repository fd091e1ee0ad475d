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
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Subterm;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * Unfolds calls by narrowing, the smallest first, until one comes back to its start (Payet, "Loop
 * detection in term rewriting using the eliminating unfoldings", 2008). Several heuristics take
 * turns. When its fuel is spent it can be asked again, and goes on.
 */
public final class LoopFinder<W> {
  private static final int LARGEST = 400;

  /** Symbols that each heuristic may keep, which bounds the memory. */
  private static final int MOST_KEPT = 1_000_000;

  private enum Heuristic {
    /** Narrows the last term, at the positions where the next call needs a step. */
    GUIDED,
    /** Narrows the last term at every position, also that of a variable. */
    FORWARD,
    /** Narrows the first term, with the rules reversed. */
    BACKWARD
  }

  private record Entry(Unfolding unfolding, int cost, int age) {}

  private final class Queue {
    final Heuristic heuristic;
    final Set<TrsRule> seen = new HashSet<>();
    final PriorityQueue<Entry> entries =
        new PriorityQueue<>(Comparator.comparingInt(Entry::cost).thenComparingInt(Entry::age));

    /** A measure of the work done, so that each heuristic gets an equal share. */
    long offers;

    long kept;

    Queue(Heuristic heuristic) {
      this.heuristic = heuristic;
    }

    void offer(Unfolding unfolding, Fuel fuel) {
      offers++;
      long size = unfolding.ends().size();
      if (seen.contains(unfolding.ends())) {
        return;
      }
      if (size <= LARGEST && kept < MOST_KEPT) {
        kept += size;
        seen.add(unfolding.ends());
        entries.add(new Entry(unfolding, (int) size + unfolding.length(), seen.size()));
      }
      fuel.find(100 * size + 1000, part -> SemiUnifier.find(unfolding.from(), unfolding.to(), part))
          .map(start -> unfolding.loopFrom(start, fuel))
          .filter(known::add)
          .ifPresent(found::add);
    }
  }

  private final Trs trs;
  private final Map<FunctionSymbol, List<Call>> byCaller = new HashMap<>();
  private final Map<FunctionSymbol, List<Call>> byCallee = new HashMap<>();
  private final Deque<Call> unstarted;
  private final BiFunction<Loop, Fuel, Optional<W>> replay;
  private final List<Queue> queues = Stream.of(Heuristic.values()).map(Queue::new).toList();
  private final Set<Loop> known = new HashSet<>();
  private final Deque<Loop> found = new ArrayDeque<>();

  /** Looks for loops that are made of these calls, and that {@code replay} confirms. */
  public LoopFinder(Trs trs, List<Call> calls, BiFunction<Loop, Fuel, Optional<W>> replay) {
    this.trs = trs;
    this.unstarted = new ArrayDeque<>(calls);
    this.replay = replay;
    for (Call call : calls) {
      byCaller.computeIfAbsent(call.rule().left().symbol(), key -> new ArrayList<>()).add(call);
      byCallee.computeIfAbsent(call.callee().symbol(), key -> new ArrayList<>()).add(call);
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
    boolean isForward = queue.heuristic != Heuristic.BACKWARD;
    Term.Rooted end = isForward ? unfolding.to() : unfolding.from();
    List<Call> calls = (isForward ? byCaller : byCallee).getOrDefault(end.symbol(), List.of());
    for (Call call : calls) {
      unfolding
          .extend(isForward, call.rule(), Position.ROOT, call.position(), fuel)
          .ifPresent(longer -> queue.offer(longer, fuel));
    }
    for (Position position : positions(unfolding, end, calls, queue.heuristic, fuel)) {
      Term part = position.in(end);
      for (TrsRule rule : isForward ? trs.candidates(part, fuel) : trs.producers(part, fuel)) {
        unfolding
            .extend(isForward, rule, position, Position.ROOT, fuel)
            .ifPresent(longer -> queue.offer(longer, fuel));
      }
    }
  }

  private Collection<Position> positions(
      Unfolding unfolding, Term.Rooted end, List<Call> calls, Heuristic heuristic, Fuel fuel) {
    if (heuristic == Heuristic.GUIDED) {
      List<Term.Rooted> patterns = new ArrayList<>(List.of(unfolding.from()));
      calls.forEach(call -> patterns.add(call.rule().left()));
      return NeededPositions.of(end, patterns, trs, fuel);
    }

    // A step in a variable can only help where the variable has another occurrence.
    List<Subterm> all = Subterm.all(end, fuel);
    Map<Term, Long> counts =
        end.variables().stream()
            .collect(Collectors.groupingBy(each -> each, Collectors.counting()));
    fuel.spend(10L * all.size());
    return all.stream()
        .skip(1)
        .filter(at -> counts.getOrDefault(at.term(), 2L) > 1)
        .map(Subterm::position)
        .toList();
  }
}
