package org.ddrs.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A sort whose grammar gives distinct values by construction: the productions of a nonterminal take
 * different classes of remainders, and its leaves lie in one that none takes. Weights are mixed and
 * of either sign, and digits are anywhere.
 */
final class RandomNumberSystem {
  /** {@code weight * next + digit}, where one of several digits is a nonterminal of its own. */
  private record Step(int next, long weight, List<Long> digits) {}

  /** A normal form, and its value. */
  record Sample(String term, BigInteger value) {}

  final String sort;

  private final Random random;
  private final List<List<Step>> steps = new ArrayList<>();
  private final List<List<Long>> leaves = new ArrayList<>();
  private final Set<Long> weights = new TreeSet<>();

  RandomNumberSystem(String sort, Random random) {
    this.sort = sort;
    this.random = random;
    int count = 1 + random.nextInt(3);
    for (int own = 0; own < count; own++) {
      steps.add(new ArrayList<>());
      leaves.add(new ArrayList<>());
      if (own + 1 < count && random.nextInt(4) == 0) {
        add(own, own + 1, 1, List.of((long) random.nextInt(-9, 10)));
      } else {
        divide(own, count, 1, 0, true);
      }
    }
  }

  /** Several systems, to share one compilation. */
  static List<RandomNumberSystem> several(Random random) {
    return IntStream.range(0, 15).mapToObj(n -> new RandomNumberSystem("S" + n, random)).toList();
  }

  /** A spec with a sort for each system, and no rules. */
  static String spec(List<RandomNumberSystem> systems) {
    return "spec Test\n"
        + systems.stream().map(RandomNumberSystem::operators).collect(Collectors.joining())
        + "normal forms\n"
        + systems.stream().map(RandomNumberSystem::productions).collect(Collectors.joining());
  }

  private void divide(int own, int count, long modulus, long remainder, boolean withLeaves) {
    int ways = random.nextInt(2, 6);
    for (int way = 0; way < ways; way++) {
      long part = remainder + way * modulus;
      long finer = modulus * ways;
      if (withLeaves && way == 0) {
        random.longs(-4, 5).distinct().limit(3).forEach(k -> leaves.get(own).add(part + k * finer));
      } else if (modulus == 1 && random.nextInt(4) == 0) {
        divide(own, count, finer, part, false);
      } else {
        long first = part + finer * random.nextInt(-2, 3);
        int digits = random.nextInt(3) == 0 ? 3 : 1;
        add(
            own,
            random.nextInt(count),
            finer * digits,
            LongStream.range(0, digits).mapToObj(k -> first + k * finer).toList());
      }
    }
  }

  private void add(int own, int next, long magnitude, List<Long> digits) {
    long weight = random.nextInt(3) == 0 ? -magnitude : magnitude;
    weights.add(weight);
    steps.get(own).add(new Step(next, weight, digits));
  }

  /** The digit is subtracted, and stands first, so that neither is the easy case. */
  private String operators() {
    return "sort %1$s\nop leaf%1$s(c: -200..200): %1$s  means c\n".formatted(sort)
        + weights.stream()
            .map(w -> "op %s(d: %s, x: %2$s): %2$s  means %d * x - d\n".formatted(node(w), sort, w))
            .collect(Collectors.joining());
  }

  private String productions() {
    StringBuilder text = new StringBuilder();
    StringBuilder digitSets = new StringBuilder();
    for (int own = 0; own < steps.size(); own++) {
      List<String> bodies = new ArrayList<>(leaves.get(own).stream().map(this::leaf).toList());
      for (Step step : steps.get(own)) {
        String digit = step.digits().stream().map(d -> leaf(-d)).collect(Collectors.joining(" | "));
        if (step.digits().size() > 1) {
          String name = sort + "D" + own + "_" + bodies.size();
          digitSets.append("  " + name + " = " + digit + "\n");
          digit = name;
        }
        bodies.add("%s(%s, %sN%d)".formatted(node(step.weight()), digit, sort, step.next()));
      }
      text.append("  " + sort + "N" + own + " = " + String.join(" | ", bodies) + "\n");
    }
    return text.append(digitSets).toString();
  }

  private String leaf(long value) {
    return "leaf" + sort + "(" + value + ")";
  }

  private String node(long weight) {
    return (weight < 0 ? "down" : "up") + Math.abs(weight) + sort;
  }

  /** A term with at least this many steps. */
  Sample sample(int length) {
    StringBuilder term = new StringBuilder();
    BigInteger scale = BigInteger.ONE;
    BigInteger value = BigInteger.ZERO;
    int own = 0;
    int depth = 0;
    for (; depth < length || leaves.get(own).isEmpty(); depth++) {
      Step step = pick(steps.get(own));
      long digit = pick(step.digits());
      term.append(node(step.weight()) + "(" + leaf(-digit) + ", ");
      value = value.add(scale.multiply(BigInteger.valueOf(digit)));
      scale = scale.multiply(BigInteger.valueOf(step.weight()));
      own = step.next();
    }
    long last = pick(leaves.get(own));
    return new Sample(
        term + leaf(last) + ")".repeat(depth), value.add(scale.multiply(BigInteger.valueOf(last))));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Whether a number has a normal form, by plain trial of each production. */
  boolean has(BigInteger number) {
    Set<List<Object>> seen = new HashSet<>();
    int own = 0;
    BigInteger rest = number;
    while (seen.add(List.of(own, rest))) {
      if (leaves.get(own).stream().map(BigInteger::valueOf).anyMatch(rest::equals)) {
        return true;
      }
      BigInteger whole = rest;
      for (Step step : steps.get(own)) {
        for (long digit : step.digits()) {
          BigInteger[] parts =
              whole
                  .subtract(BigInteger.valueOf(digit))
                  .divideAndRemainder(BigInteger.valueOf(step.weight()));
          if (parts[1].signum() == 0) {
            own = step.next();
            rest = parts[0];
          }
        }
      }
    }
    return false;
  }
}
