package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Meanings;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.Skeleton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the verdicts on random specs with laws and segments against the interpreter. */
@Tag("slow")
class RandomLawProofsTest {
  @TempDir Path folder;

  private final Map<String, Integer> counts = new HashMap<>();

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  @Test
  void whatIsProvedEndsAndWhatIsRefutedDoesNot() throws Exception {
    for (int seed = 0; seed < 4 * Seeds.COUNT; seed++) {
      LawSpecs specs = new LawSpecs(seed);
      String text = specs.recursive();
      RewriteSystem system = Fixtures.read(folder, text);
      // No loop stops this search, so a wrong proof is not hidden by a right refutation.
      boolean isProved = Plain.searchForProofOnly(system, 1_000_000).isPresent();
      Checker checker = Checker.of(system, Duration.ofMillis(isProved ? 60_000 : 100));
      Verdict verdict = checker.verdict(Property.TERMINATION);
      if (isProved) {
        count("proved");
        assertThat(verdict)
            .as(text + checker.evidence(Property.TERMINATION))
            .isEqualTo(Verdict.PROVED);
        assertThat(checker.argument(Property.TERMINATION)).isNotEmpty();
        assertThat(
                specs.terms(60).stream()
                    .map(term -> text.contains("fun f") ? "f(" + term + ")" : term))
            .as(text)
            .allMatch(term -> Programs.ends(system, term, 3_000_000));
        if (!text.contains("in order") && !text.contains(" if ") && !text.contains("fun f")) {
          assertThat(specs.terms(15)).as(text).noneMatch(term -> comesBack(system, term));
        }
      } else if (verdict == Verdict.REFUTED) {
        count("refuted");
        Optional<String> term = Programs.endless(checker);
        assertThat(term.isPresent() || !text.contains("in order")).as(text).isTrue();
        term.ifPresent(
            each -> assertThat(Programs.ends(system, each, 30_000)).as(text + each).isFalse());
      }
    }
    assertThat(counts.get("proved")).isGreaterThan(Seeds.COUNT / 2);
    assertThat(counts.get("refuted")).isGreaterThan(Seeds.COUNT / 4);
  }

  /** Whether some random steps, at any places, lead to a term for the second time. */
  private static boolean comesBack(RewriteSystem system, String start) {
    LawReducts reducts = new LawReducts(system.spec());
    Random random = new Random(start.hashCode());
    Set<Term> seen = new HashSet<>();
    Term term = reducts.canonical(new Interpreter(system.spec()).read(start));
    while (seen.add(term)) {
      List<Term> next = term.size() > 14 ? List.of() : reducts.steps(term).toList();
      if (next.isEmpty()) {
        return false;
      }
      term = next.get(random.nextInt(next.size()));
    }
    return true;
  }

  @Test
  void valuesAndNormalFormsAreAsProved() throws Exception {
    for (int seed = 0; seed < 2 * Seeds.COUNT; seed++) {
      LawSpecs specs = new LawSpecs(seed);
      String text = specs.valued();
      RewriteSystem system = Fixtures.read(folder, text);
      Checker checker = Checker.of(system);
      Interpreter interpreter = new Interpreter(system.spec());
      boolean isSound = checker.verdict(Property.SOUND) == Verdict.PROVED;
      Verdict forms = checker.verdict(Property.NORMAL_FORMS);
      count(isSound ? "sound" : "unsound");
      count(forms.toString());
      for (int i = 0; i < 20; i++) {
        Term term = interpreter.read(specs.sum(2));
        Term end = interpreter.normalise(term).normalForm();
        assertThat(
                !isSound
                    || Meanings.value(end, Fuel.unlimited())
                        .equals(Meanings.value(term, Fuel.unlimited())))
            .as(text)
            .isTrue();
        assertThat(forms != Verdict.PROVED || !Skeleton.hasLaws(end)).as(text).isTrue();
      }
      if (forms == Verdict.REFUTED) {
        Term stuck =
            interpreter.read(find(": ([^:]*) is stuck", checker, Property.NORMAL_FORMS).group(1));
        assertThat(interpreter.normalise(stuck).steps()).as(text).isZero();
        assertThat(Skeleton.hasLaws(interpreter.normalise(stuck).normalForm())).as(text).isTrue();
      }
    }
    assertThat(counts).containsKeys("sound", "unsound", "proved", "refuted");
  }

  @Test
  void whatIsProvedCompleteHasNoMissingCase() throws Exception {
    for (int seed = 0; seed < 4 * Seeds.COUNT; seed++) {
      LawSpecs specs = new LawSpecs(seed);
      String text = specs.cases();
      RewriteSystem system = Fixtures.read(folder, text);
      Checker checker = Checker.of(system);
      Interpreter interpreter = new Interpreter(system.spec());
      List<String> calls = specs.terms(150).stream().map(term -> "f(" + term + ")").toList();
      Verdict verdict = checker.verdict(Property.COMPLETE);
      count(verdict.toString());
      if (verdict == Verdict.PROVED) {
        assertThat(calls).as(text).noneMatch(call -> isMissing(interpreter, call));
      } else if (verdict == Verdict.REFUTED) {
        String call = find(": (f\\(.*\\)) has no rule", checker, Property.COMPLETE).group(1);
        assertThat(isMissing(interpreter, call)).as(text + call).isTrue();
      }
      for (String warning : checker.warnings()) {
        Pattern.compile("\\[f(\\d+)] never applies")
            .matcher(warning)
            .results()
            .forEach(
                hidden -> {
                  count("hidden");
                  assertThat(calls)
                      .as(text + warning)
                      .noneMatch(
                          call ->
                              !isMissing(interpreter, call)
                                  && result(interpreter, call).equals(hidden.group(1)));
                });
      }
    }
    assertThat(Stream.of("proved", "refuted", "hidden").map(counts::get))
        .allMatch(each -> each > Seeds.COUNT / 4);
  }

  @Test
  void whatIsProvedConfluentHasOneNormalForm() throws Exception {
    for (int seed = 0; seed < 2 * Seeds.COUNT; seed++) {
      LawSpecs specs = new LawSpecs(seed);
      String text = specs.shrinking();
      RewriteSystem system = Fixtures.read(folder, text);
      Checker checker = Checker.of(system);
      Verdict verdict = checker.verdict(Property.GROUND_CONFLUENCE);
      count(verdict.toString());
      Interpreter interpreter = new Interpreter(system.spec());
      LawReducts reducts = new LawReducts(system.spec());
      if (verdict == Verdict.PROVED) {
        for (String term : specs.terms(25)) {
          assertThat(reducts.normalForms(interpreter.read(term))).as(text + term).hasSize(1);
        }
      } else if (verdict == Verdict.REFUTED) {
        MatchResult fork =
            find(
                "(?:: |^)([^:]*) has two normal forms, (.*) and (.*)",
                checker,
                Property.GROUND_CONFLUENCE);
        assertThat(fork.group(2)).isNotEqualTo(fork.group(3));
        assertThat(reducts.normalForms(interpreter.read(fork.group(1))))
            .as(text + fork.group())
            .contains(
                reducts.canonical(interpreter.read(fork.group(2))),
                reducts.canonical(interpreter.read(fork.group(3))));
      }
    }
    assertThat(Stream.of("proved", "refuted").map(counts::get))
        .allMatch(each -> each > Seeds.COUNT / 5);
  }

  private static MatchResult find(String regex, Checker checker, Property property) {
    return Pattern.compile(regex)
        .matcher(checker.evidence(property).get(0))
        .results()
        .findFirst()
        .orElseThrow();
  }

  private static String result(Interpreter interpreter, String call) {
    return ((Term.Literal) interpreter.normalise(interpreter.read(call)).normalForm()).text();
  }

  private static boolean isMissing(Interpreter interpreter, String call) {
    try {
      interpreter.normalise(interpreter.read(call), Fuel.unlimited());
      return false;
    } catch (NoResult.MissingCase missing) {
      return true;
    }
  }
}
