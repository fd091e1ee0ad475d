package org.ddrs.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random spec with laws, of one sort, whose terms are calls. */
final class RandomTheory {
  /**
   * Systems that are confluent and terminate modulo their laws, many of them from Peterson and
   * Stickel (1981). Each line has the operators, with an arity or laws, and then the rules. Systems
   * with no operator in common stay so when they are put together.
   */
  private static final List<String> CONVERGENT =
      List.of(
          "P:AC E:0 Z:0; P(x, E) = x; P(x, Z) = Z",
          "P:ACI E:0 Z:0; P(x, E) = x; P(x, Z) = Z",
          "P:A E:0 Z:0; P(x, E) = x; P(E, x) = x; P(x, Z) = Z; P(Z, x) = Z",
          "P:AC E:0; P(x, E) = x; P(x, x) = E",
          "P:AC Z:0; P(x, Z) = Z; P(x, x) = Z",
          "P:AC; P(x, P(x, x)) = x",
          "P:AC A:0 B:0 C:0; P(A, P(A, A)) = B; P(B, B) = C",
          "P:AC E:0 I:1; P(x, E) = x; P(x, I(x)) = E; I(E) = E; I(I(x)) = x;"
              + " I(P(x, y)) = P(I(x), I(y))",
          "P:A E:0 I:1; P(x, E) = x; P(E, x) = x; P(x, I(x)) = E; P(I(x), x) = E; I(E) = E;"
              + " I(I(x)) = x; I(P(x, y)) = P(I(y), I(x))",
          "P:AC T:AC Z:0 U:0 I:1; P(x, Z) = x; P(x, I(x)) = Z; I(Z) = Z; I(I(x)) = x;"
              + " I(P(x, y)) = P(I(x), I(y)); T(x, U) = x; T(x, Z) = Z; T(x, I(y)) = I(T(x, y));"
              + " T(x, P(y, z)) = P(T(x, y), T(x, z))",
          "P:AC T:A Z:0 U:0; P(x, Z) = x; T(x, U) = x; T(U, x) = x; T(x, Z) = Z; T(Z, x) = Z;"
              + " T(x, P(y, z)) = P(T(x, y), T(x, z)); T(P(y, z), x) = P(T(y, x), T(z, x))",
          "P:AC T:ACI Z:0 U:0 N:1; P(x, Z) = x; P(x, x) = Z; T(x, U) = x; T(x, Z) = Z;"
              + " T(x, P(y, z)) = P(T(x, y), T(x, z)); N(x) = P(x, U)",
          "P:AC T:AC Z:0 U:0; P(x, Z) = x; P(x, x) = Z; T(x, U) = x; T(x, Z) = Z; T(x, x) = x;"
              + " T(x, P(y, z)) = P(T(x, y), T(x, z))",
          "J:ACI M:ACI; J(x, M(x, y)) = x; M(x, J(y, z)) = J(M(x, y), M(x, z))",
          "P:A E:0 A:0 B:0; P(x, E) = x; P(E, x) = x; P(A, B) = E",
          "P:A A:0 B:0 C:0; P(B, A) = P(A, B); P(C, A) = P(A, C); P(C, B) = P(B, C)",
          "P:A; P(x, P(y, z)) = P(x, z)",
          "P:AC Q:AC H:1 E:0 F:0; P(x, E) = x; Q(x, F) = x; H(E) = F; H(P(x, y)) = Q(H(x), H(y))",
          "P:A Q:ACI H:1; H(P(x, y)) = Q(H(x), H(y))",
          "P:AC Z:0 S:1; P(x, Z) = x; P(x, S(y)) = S(P(x, y))",
          "P:AC N:0 O:1 L:1; O(N) = N; P(N, x) = x; P(O(x), O(y)) = O(P(x, y));"
              + " P(O(x), L(y)) = L(P(x, y)); P(L(x), L(y)) = O(P(x, P(y, L(N))))",
          "M:C Z:0 S:1; M(Z, x) = x; M(S(x), S(y)) = S(M(x, y))",
          "Q:C Y:0 W:2; Q(x, x) = Y; Q(W(x, y), W(y, x)) = Y",
          "P:ACI K:2 Y:0; K(x, x) = Y; K(x, P(x, y)) = Y",
          "P:A K:2 Y:0; K(x, P(x, y)) = Y; K(x, P(y, x)) = Y; K(x, P(y, P(x, z))) = Y",
          "P:AC G:1 H:1 A:0 B:0 Y:0; H(P(A, B)) = Y; G(P(x, y)) = Y if H(x) == Y");

  private static final Map<String, String> WORDS =
      Map.of(
          "A", " associative",
          "C", " commutative",
          "AC", " associative commutative",
          "ACI", " associative commutative idempotent");

  private static final List<String> VARIABLES = List.of("x", "y", "z");

  private final Random random;
  private final Map<String, Integer> arities = new LinkedHashMap<>();
  private final Map<String, String> letters = new TreeMap<>();
  private final List<String> rules = new ArrayList<>();

  private RandomTheory(Random random) {
    this.random = random;
    List.of("0", "0", "0", "1").forEach(this::declare);
  }

  /** Some convergent systems, under random names and in a random order. */
  static RandomTheory convergent(Random random) {
    RandomTheory theory = new RandomTheory(random);
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      List<String> parts = List.of(theory.pick(CONVERGENT).split("; ", -1));
      Map<String, String> names = new HashMap<>();
      for (String operator : parts.get(0).split(" ", -1)) {
        names.put(operator.substring(0, 1), theory.declare(operator.substring(2)));
      }
      for (String rule : parts.subList(1, parts.size())) {
        theory.rules.add(
            Pattern.compile("[A-Z]").matcher(rule).replaceAll(name -> names.get(name.group())));
      }
    }
    Collections.shuffle(theory.rules, random);
    return theory;
  }

  /** Any rules, which need not be confluent nor terminate. */
  static RandomTheory arbitrary(Random random) {
    RandomTheory theory = new RandomTheory(random);
    theory.declare("2");
    theory.declare(theory.pick(List.of("A", "AC", "AC", "ACI")));
    theory.declare(theory.pick(List.of("A", "C", "C", "AC", "ACI")));
    for (int count = 3 + random.nextInt(4); theory.rules.size() < count; ) {
      String left = theory.call(2, () -> theory.pick(VARIABLES));
      List<String> bound = VARIABLES.stream().filter(left::contains).toList();
      Supplier<String> leaf = () -> bound.isEmpty() ? theory.constant() : theory.pick(bound);
      String right = theory.term(random.nextInt(3), leaf);
      if (right.length() < left.length() && left.length() < 45) {
        theory.rules.add(left + " = " + right);
      }
    }
    return theory;
  }

  /** Takes an arity or laws. No name has the letter of a variable, or is a keyword. */
  private String declare(String kind) {
    String name = (char) ('a' + random.nextInt(23)) + "" + (10 + arities.size());
    arities.put(name, WORDS.containsKey(kind) ? 2 : Integer.parseInt(kind));
    if (WORDS.containsKey(kind)) {
      letters.put(name, kind);
    }
    return name;
  }

  FlatTerm.Laws laws() {
    return new FlatTerm.Laws(letters);
  }

  List<String> rules() {
    return rules;
  }

  /** The operators are in the order of their names, which is random. */
  String spec() {
    return spec("rules", rules);
  }

  /** The same operators, with any block of rules. */
  String spec(String heading, List<String> block) {
    StringBuilder text = new StringBuilder("spec Test\nsort T\nvar x, y, z: T\n");
    new TreeMap<>(arities)
        .forEach(
            (name, arity) ->
                text.append("op " + name + List.of("", "(l: T)", "(l: T, r: T)").get(arity) + ": T")
                    .append(WORDS.getOrDefault(letters.getOrDefault(name, ""), "") + "\n"));
    return text + heading + "\n  " + String.join("\n  ", block) + "\n";
  }

  /** A closed term. It is made of few pieces, so that they repeat, and some are redexes. */
  String closedTerm(int depth) {
    List<String> pieces = new ArrayList<>(List.of(constant(), constant()));
    pieces.add(term(1, this::constant));
    for (int count = 2 + random.nextInt(4); count > 0; count--) {
      String redex = pick(rules).split(" = ", -1)[0];
      for (String variable : VARIABLES) {
        redex = redex.replace(variable, term(random.nextInt(2), () -> pick(pieces.subList(0, 3))));
      }
      pieces.add(redex);
    }
    return call(1 + random.nextInt(depth), () -> pick(pieces));
  }

  private String term(int depth, Supplier<String> leaf) {
    if (depth > 0 && random.nextInt(5) > 1) {
      return call(depth, leaf);
    }
    return random.nextInt(4) == 0 ? constant() : leaf.get();
  }

  private String call(int depth, Supplier<String> leaf) {
    String name =
        pick(
            Stream.concat(arities.keySet().stream(), letters.keySet().stream())
                .filter(each -> arities.get(each) > 0)
                .toList());
    int count = arities.get(name) + (laws().has(name, 'A') ? random.nextInt(3) : 0);
    return bracket(name, Stream.generate(() -> term(depth - 1, leaf)).limit(count).toList());
  }

  private String bracket(String name, List<String> operands) {
    if (operands.size() <= 2) {
      return operands.stream().collect(Collectors.joining(", ", name + "(", ")"));
    }
    int cut = random.nextInt(operands.size() - 1);
    List<String> fewer = new ArrayList<>(operands);
    fewer.set(cut, bracket(name, List.of(operands.get(cut), fewer.remove(cut + 1))));
    return bracket(name, fewer);
  }

  private String constant() {
    return pick(arities.keySet().stream().filter(name -> arities.get(name) == 0).toList());
  }

  private String pick(List<String> all) {
    return all.get(random.nextInt(all.size()));
  }
}
