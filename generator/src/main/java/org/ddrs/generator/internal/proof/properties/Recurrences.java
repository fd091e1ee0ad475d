package org.ddrs.generator.internal.proof.properties;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.symbolic.Aspect;
import org.ddrs.generator.internal.proof.symbolic.Call;
import org.ddrs.generator.internal.proof.symbolic.Passage;
import org.ddrs.generator.internal.proof.symbolic.Scene;
import org.ddrs.generator.internal.proof.trs.Program;

/** Asks the solver for values with which a call comes back to itself, after one or more others. */
final class Recurrences {
  private static final int LONGEST = 3;
  private static final int MOST_CYCLES = 30;
  private static final long QUESTION = 1_500_000;

  private Recurrences() {}

  /** Closed calls that may recur, of the shortest cycles first. They are found as they are used. */
  static Stream<Term> among(List<Program.Site> sites, Subject subject, Fuel fuel) {
    List<Passage> passages =
        sites.stream()
            .filter(site -> site.rule().isRun() && !site.rule().searches())
            .flatMap(
                site ->
                    site.call().stream()
                        .flatMap(call -> Passage.to(call, site.left(), site.rule(), fuel).stream()))
            .toList();
    if (passages.stream()
        .flatMap(each -> subject.background().rules(each.call().symbol()).stream())
        .noneMatch(Guards::bearOn)) {
      return Stream.empty();
    }
    return IntStream.rangeClosed(1, LONGEST)
        .boxed()
        .flatMap(
            length ->
                passages.stream()
                    .flatMap(
                        first ->
                            cycles(
                                List.of(first),
                                length,
                                passages.subList(passages.indexOf(first), passages.size()),
                                fuel)))
        .limit(MOST_CYCLES)
        .flatMap(
            cycle ->
                fuel
                    .attempt(QUESTION, part -> calls(cycle, subject, part))
                    .orElse(List.of())
                    .stream());
  }

  private static Stream<List<Passage>> cycles(
      List<Passage> path, int length, List<Passage> passages, Fuel fuel) {
    fuel.spend(10L * passages.size());
    Passage last = path.get(path.size() - 1);
    return path.size() == length
        ? Stream.of(path).filter(whole -> last.leadsTo(path.get(0)))
        : passages.stream()
            .filter(last::leadsTo)
            .flatMap(
                next ->
                    cycles(
                        Stream.concat(path.stream(), Stream.of(next)).toList(),
                        length,
                        passages,
                        fuel));
  }

  private static List<Term> calls(List<Passage> cycle, Subject subject, Fuel fuel) {
    Scene scene =
        new Scene(
            subject.background(),
            EnumSet.of(Aspect.LIMITS, Aspect.FAILED_CALLS, Aspect.NORMALITY, Aspect.RULES_OF_OPS),
            fuel);
    List<Passage.Ends> ends = Passage.take(cycle, scene);
    Call start = ends.get(0).from();
    return scene
        .theory()
        .ask(scene.same(start, ends.get(ends.size() - 1).to()), true)
        .guess()
        .stream()
        .flatMap(model -> ModelTerms.calls(subject, scene.examples(model), start))
        .toList();
  }
}
