package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.model.interpret.Watcher;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each slip in a proved spec that random evaluation shows to be false is refuted, with a witness
 * that replays. A run checks a seeded part of the slips, and {@code -Dddrs.mutants=N} sets how
 * many.
 */
@Tag("slow")
class SimplifierMutationTest {
  private static final int FALSE_MUTANTS = Integer.getInteger("ddrs.mutants", Seeds.COUNT / 4);
  private static final int TERMS = 16_000;

  /** For a mutant, so many terms on which its rule applied, and as many on which that was tried. */
  private static final int TERMS_OF_A_RULE = 150;

  @TempDir Path folder;
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../samples/symbolic/src/main/ddrs/Fold.ddrs",
        "../samples/symbolic/src/main/ddrs/Index.ddrs",
        "../samples/rationals/src/main/ddrs/Rationals.ddrs",
        "src/test/resources/meanings/Identities.ddrs"
      })
  void everyFalseMutantIsRefuted(Path file) throws Exception {
    RewriteSystem original = Fixtures.readBesidePaper(file);
    assertThat(Checker.of(original).verdict(Property.SOUND)).isEqualTo(Verdict.PROVED);
    List<Mutants.Mutant> mutants = new ArrayList<>(Mutants.of(Files.readString(file)));
    Collections.shuffle(mutants, random);
    Map<Scheme, Map<Boolean, Set<Term>>> terms = termsByRule(original.spec());
    List<String> missed = new ArrayList<>();
    int read = 0;
    int shownFalse = 0;
    for (Iterator<Mutants.Mutant> next = mutants.iterator();
        next.hasNext() && shownFalse < FALSE_MUTANTS; ) {
      Mutants.Mutant mutant = next.next();
      Optional<RewriteSystem> system = read(file, mutant);
      read += system.isPresent() ? 1 : 0;
      if (system.isPresent() && isFalse(system.get().spec(), termsAt(mutant.line(), terms))) {
        shownFalse++;
        Checker checker = Checker.of(system.get());
        if (checker.verdict(Property.SOUND) == Verdict.REFUTED) {
          checker.evidence(Property.SOUND).forEach(new ValueOracle(system.get().spec())::replay);
        } else {
          missed.add(
              checker.verdict(Property.SOUND)
                  + " at line "
                  + mutant.line()
                  + ": "
                  + mutant.change());
        }
      }
    }
    System.out.printf(
        "%s: %d mutants read, %d shown false, %d not refuted%n",
        file.getFileName(), read, shownFalse, missed.size());
    assertThat(shownFalse).isGreaterThanOrEqualTo(Math.min(FALSE_MUTANTS, read / 4));
    assertThat(missed).isEmpty();
  }

  private Optional<RewriteSystem> read(Path file, Mutants.Mutant mutant) throws Exception {
    try {
      return Optional.of(
          Fixtures.readBesidePaper(
              Files.writeString(folder.resolve(file.getFileName()), mutant.text())));
    } catch (DdrsException refused) {
      return Optional.empty();
    }
  }

  private static boolean isFalse(Spec mutant, List<Term> terms) {
    ValueOracle oracle = new ValueOracle(mutant);
    Random values = new Random(2);
    return terms.stream()
        .anyMatch(
            term ->
                oracle.normalForm(term, Watcher.NONE).stream()
                    .anyMatch(
                        result ->
                            IntStream.of(3, 3, 10, 10, 100)
                                .anyMatch(
                                    reach -> {
                                      Map<Term, Fraction> drawn = new HashMap<>();
                                      Function<Term, Fraction> free =
                                          call ->
                                              drawn.computeIfAbsent(
                                                  call,
                                                  added ->
                                                      Fraction.of(
                                                          values.nextInt(-reach, reach + 1)));
                                      return !oracle
                                          .value(term, free)
                                          .equals(oracle.value(result, free));
                                    })));
  }

  private static List<Term> termsAt(int line, Map<Scheme, Map<Boolean, Set<Term>>> terms) {
    return terms.entrySet().stream()
        .filter(
            each -> {
              Span span = each.getKey().span();
              long first =
                  span.file()
                          .text()
                          .substring(0, span.start())
                          .chars()
                          .filter(c -> c == '\n')
                          .count()
                      + 1;
              return first <= line && line < first + span.text().lines().count();
            })
        .flatMap(each -> each.getValue().values().stream().flatMap(Set::stream))
        .distinct()
        .toList();
  }

  /**
   * Random terms of the public operators, half of them instances of left sides, by the spec's own
   * rules that they apply or try.
   */
  private Map<Scheme, Map<Boolean, Set<Term>>> termsByRule(Spec spec) {
    Map<Scheme, Map<Boolean, Set<Term>>> terms = new IdentityHashMap<>();
    List<Operator> operators =
        spec.signature().declaredOperators().stream()
            .filter(each -> !each.isPrivate() && !each.computes() && Contracts.fixesValue(each))
            .toList();
    List<Term.Application> lefts =
        spec.rules().stream()
            .filter(
                rule -> rule.operator().imported().isEmpty() && operators.contains(rule.operator()))
            .map(Rule::left)
            .toList();
    ValueOracle oracle = new ValueOracle(spec);
    for (int i = 0; i < TERMS; i++) {
      Map<Term.Variable, Term> bindings = new HashMap<>();
      Term term =
          i % 2 == 0
              ? call(pick(operators), operators, 1 + i / 2 % 4)
              : pick(lefts)
                  .replace(
                      each ->
                          bindings.computeIfAbsent(
                              each, added -> term(added.sort(), operators, random.nextInt(3))));
      oracle.normalForm(
          term,
          new Watcher() {
            @Override
            public void uses(Rule rule, boolean isTrying) {
              if (rule.operator().imported().isEmpty()) {
                Set<Term> own =
                    terms
                        .computeIfAbsent(rule.scheme(), added -> new TreeMap<>())
                        .computeIfAbsent(isTrying, added -> new LinkedHashSet<>());
                if (own.size() < TERMS_OF_A_RULE) {
                  own.add(term);
                }
              }
            }
          });
    }
    return terms;
  }

  private Term call(Operator operator, List<Operator> operators, int depth) {
    List<Term> operands = new ArrayList<>();
    for (Parameter.Operand operand : operator.operands()) {
      // A simplifier does most where its last operand is a constant.
      operands.add(
          term(
              operand.sort(),
              operators,
              operands.isEmpty() || random.nextBoolean() ? depth - 1 : 0));
    }
    return pick(operator.members()).apply(operands);
  }

  private Term term(Sort sort, List<Operator> operators, int depth) {
    if (sort.isBuiltIn()) {
      return new Term.Literal(
          sort,
          switch (sort.literals().orElseThrow()) {
            case STRING -> pick(List.of("x", "y"));
            case BOOLEAN -> random.nextBoolean();
            case INT -> random.nextInt(3);
            default -> random.nextInt(-4, 13);
          });
    }
    List<Operator> own = operators.stream().filter(each -> each.sort().equals(sort)).toList();
    List<Operator> leaves =
        own.stream()
            .filter(
                each -> each.operands().stream().allMatch(operand -> operand.sort().isBuiltIn()))
            .toList();
    return call(pick(depth <= 0 ? leaves : own), operators, depth);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
