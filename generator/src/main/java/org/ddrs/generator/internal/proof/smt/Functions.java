package org.ddrs.generator.internal.proof.smt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.value.Polynomial;

/**
 * Functions on the integers, of which only this is known: equal arguments give equal results. Each
 * instance of that law is stated when a model first breaks it (Ackermann, 1954).
 */
public final class Functions {
  private final Theory theory;
  private final Map<String, Map<List<Polynomial>, Polynomial>> tables = new LinkedHashMap<>();
  private final Set<String> monotone = new HashSet<>();

  Functions(Theory theory) {
    this.theory = theory;
  }

  public Polynomial apply(String function, List<Polynomial> arguments) {
    return apply(function, arguments, theory::unknown);
  }

  /** The same, with a result to take if these arguments are new. */
  public Polynomial apply(String function, List<Polynomial> arguments, Supplier<Polynomial> first) {
    Optional<Polynomial> known = known(function, arguments);
    Polynomial result = known.orElseGet(first);
    if (known.isEmpty()) {
      define(function, arguments, result, Proposition.TRUE);
    }
    return result;
  }

  public Optional<Polynomial> known(String function, List<Polynomial> arguments) {
    theory.fuel().spend(5);
    return Optional.ofNullable(tables.getOrDefault(function, Map.of()).get(arguments));
  }

  /** Says what a result is, wherever a condition holds. */
  public void define(
      String function, List<Polynomial> arguments, Polynomial result, Proposition when) {
    Polynomial kept =
        tables
            .computeIfAbsent(function, name -> new LinkedHashMap<>())
            .computeIfAbsent(
                arguments, added -> when.equals(Proposition.TRUE) ? result : theory.unknown());
    theory.assume(when.implies(theory.equal(kept, result)));
  }

  /** Says that a function of one argument never falls. */
  public void isMonotone(String function) {
    monotone.add(function);
  }

  /** The arguments and results so far. */
  public Map<List<Polynomial>, Polynomial> calls(String function) {
    return Collections.unmodifiableMap(tables.getOrDefault(function, Map.of()));
  }

  /**
   * The instances of the laws whose premises hold in a model; if asked, only those that it breaks.
   */
  List<Proposition> instances(Model model, boolean onlyBroken, Ring ring) {
    List<Proposition> instances = new ArrayList<>();
    tables.forEach(
        (function, table) -> {
          Map<List<BigInteger>, Map.Entry<List<Polynomial>, Polynomial>> firsts =
              new LinkedHashMap<>();
          for (Map.Entry<List<Polynomial>, Polynomial> call : table.entrySet()) {
            ring.fuel().spend(5);
            var first = firsts.putIfAbsent(call.getKey().stream().map(model::of).toList(), call);
            if (first != null
                && !(onlyBroken && model.of(first.getValue()).equals(model.of(call.getValue())))) {
              instances.add(congruence(first, call, ring));
            }
          }
          if (monotone.contains(function)) {
            var rising =
                firsts.values().stream()
                    .sorted(Comparator.comparing(call -> model.of(call.getKey().get(0))))
                    .toList();
            IntStream.range(1, rising.size())
                .mapToObj(i -> monotony(rising.get(i - 1), rising.get(i), ring))
                .filter(instance -> !model.satisfies(instance))
                .forEach(instances::add);
          }
        });
    return instances;
  }

  private static Proposition congruence(
      Map.Entry<List<Polynomial>, Polynomial> one,
      Map.Entry<List<Polynomial>, Polynomial> other,
      Ring ring) {
    return Proposition.all(
            IntStream.range(0, one.getKey().size())
                .mapToObj(i -> ring.equal(one.getKey().get(i), other.getKey().get(i)))
                .toList())
        .implies(ring.equal(one.getValue(), other.getValue()));
  }

  private static Proposition monotony(
      Map.Entry<List<Polynomial>, Polynomial> low,
      Map.Entry<List<Polynomial>, Polynomial> high,
      Ring ring) {
    return ring.atLeast(high.getKey().get(0), low.getKey().get(0))
        .implies(ring.atLeast(high.getValue(), low.getValue()));
  }
}
