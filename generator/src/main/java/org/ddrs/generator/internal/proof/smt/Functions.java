package org.ddrs.generator.internal.proof.smt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Polynomial;

/** Functions on the integers, of which only this is known: equal arguments give equal results. */
public final class Functions {
  private final Theory theory;
  private final Map<String, Map<List<Polynomial>, Polynomial>> tables = new LinkedHashMap<>();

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

  /** The arguments and results so far. */
  public Map<List<Polynomial>, Polynomial> calls(String function) {
    return Collections.unmodifiableMap(tables.getOrDefault(function, Map.of()));
  }

  /** Those with at least two calls, since of one the law says nothing. */
  Stream<Map<List<Polynomial>, Polynomial>> tables() {
    return tables.values().stream().filter(table -> table.size() > 1);
  }

  /** The instances of the law whose premises hold in a model. */
  List<Proposition> instances(Model model, Ring ring) {
    List<Proposition> instances = new ArrayList<>();
    for (Map<List<Polynomial>, Polynomial> table : tables.values()) {
      Map<List<BigInteger>, Map.Entry<List<Polynomial>, Polynomial>> firsts = new HashMap<>();
      for (Map.Entry<List<Polynomial>, Polynomial> call : table.entrySet()) {
        ring.fuel().spend(5);
        var first = firsts.putIfAbsent(call.getKey().stream().map(model::of).toList(), call);
        if (first != null) {
          instances.add(congruence(first, call, ring));
        }
      }
    }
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
}
