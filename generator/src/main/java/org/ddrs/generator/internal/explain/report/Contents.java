package org.ddrs.generator.internal.explain.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.automaton.LiteralDomain;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.explain.measure.Example;
import org.ddrs.generator.internal.explain.measure.Growth;
import org.ddrs.generator.internal.explain.measure.Measurer;
import org.ddrs.generator.internal.explain.measure.Trend;
import org.ddrs.generator.internal.explain.trace.Arrangement;
import org.ddrs.generator.internal.explain.trace.Redex;
import org.ddrs.generator.internal.explain.trace.Site;
import org.ddrs.generator.internal.export.Declarations;
import org.ddrs.generator.internal.export.Markup;
import org.ddrs.generator.internal.export.Typesetter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Import;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.proof.properties.Finding;
import org.jspecify.annotations.Nullable;

/** All that the template shows of one spec. */
public final class Contents {
  private static final long GRAMMAR_UNITS = 20_000_000;

  /** The lines of an argument that are shown. */
  private static final int ARGUMENT = 2_000;

  /**
   * An operator as it is written, with its type.
   *
   * @param keywords as in {@code private fun}; empty for a public op
   * @param laws as they are declared; or empty
   * @param origin the method of an extern, or the spec that it is used from; or empty
   */
  public record Entry(
      String keywords,
      String laws,
      String origin,
      String name,
      Markup form,
      List<String> parameters,
      String sort,
      String meaningKeyword,
      @Nullable Markup meaning,
      String comment) {}

  /** A claim, with what the reader needs of its evidence and argument. */
  public record Verdict(Claim claim, List<Evidence> evidence, List<String> argument, int omitted) {}

  /** A finding. Its place has no folder, since the page goes to others. */
  public record Evidence(
      String place, String message, List<String> details, RuleTable.@Nullable Row rule) {}

  /** A term of the example, and the step that is taken from it. */
  public record Step(Markup term, String rule, String anchor) {}

  /** The example. Its last term is a normal form if it is finished. */
  public record Reduction(List<Step> steps, Markup last, boolean isFinished) {}

  /** The growth of an operator. There is no plot if nothing could be measured. */
  public record Figure(Growth growth, Markup form, Trend trend, @Nullable Plot plot) {}

  private final Spec spec;
  private final List<Claim> claims;
  private final Typesetter typesetter;
  private final RuleTable table;
  private final Optional<Grammar> found;
  private final Optional<Example> example;
  private final List<Growth> growths;

  /** Measures the system, which takes some seconds. */
  Contents(Spec spec, List<Claim> claims) {
    this.spec = spec;
    this.claims = claims;
    this.typesetter = new Typesetter(spec);
    this.table = new RuleTable(typesetter, claims);
    this.found =
        Fuel.unlimited()
            .find(
                GRAMMAR_UNITS,
                fuel ->
                    NormalForms.precise(spec, fuel)
                        .map(forms -> forms.grammar(spec.signature(), fuel)));
    Measurer measurer = new Measurer(spec, found);
    this.example = measurer.example();
    this.growths = measurer.growths();
  }

  public Spec spec() {
    return spec;
  }

  public RuleTable table() {
    return table;
  }

  public List<Markup> legend() {
    return typesetter.legend();
  }

  public List<Entry> operators() {
    return declared()
        .map(
            operator ->
                new Entry(
                    Declarations.isSpecial(operator) ? Declarations.keywords(operator) : "",
                    operator.laws().stream().map(Law::word).collect(Collectors.joining(", ")),
                    Declarations.method(operator)
                        .or(() -> operator.imported().map(Import::spec))
                        .orElse(""),
                    operator.name(),
                    typesetter.form(operator),
                    operator.parameters().stream().map(Contents::type).toList(),
                    operator.sort().name(),
                    Declarations.meaningKeyword(operator),
                    typesetter.meaning(operator).orElse(null),
                    operator.comment()))
        .toList();
  }

  /** The operators that the spec declares, which those of lists are not. */
  private Stream<Operator> declared() {
    return spec.signature().declaredOperators().stream().filter(each -> !each.isOfLists());
  }

  /** The sorts that {@code type} lines declare. */
  public List<Sort> types() {
    return spec.signature().sorts().stream().filter(sort -> sort.javaClass().isPresent()).toList();
  }

  /** The sorts whose lines say what their terms mean. */
  public List<Sort> sortsWithDomains() {
    return spec.signature().sorts().stream().filter(sort -> sort.means().isPresent()).toList();
  }

  public List<Typesetter.Equation> tests() {
    return spec.tests().stream().map(typesetter::equation).toList();
  }

  /** Whether some rules are judged as they run, and not under every strategy. */
  public boolean hasPriorities() {
    return spec.rules().stream().anyMatch(rule -> rule.scheme().isOrdered())
        || declared().anyMatch(Operator::isFunction);
  }

  private static String type(Parameter parameter) {
    return parameter.match(operand -> operand.sort().name(), index -> index.range().toString());
  }

  public List<Verdict> verdicts() {
    return claims.stream().map(this::verdict).toList();
  }

  private Verdict verdict(Claim claim) {
    int shown = Math.min(ARGUMENT, claim.argument().size());
    return new Verdict(
        claim,
        claim.outcome().findings().stream().map(this::evidence).toList(),
        claim.argument().subList(0, shown),
        claim.argument().size() - shown);
  }

  private Evidence evidence(Finding finding) {
    return new Evidence(
        finding.span().map(Span::place).orElse(""),
        finding.message(),
        finding.details(),
        finding.span().flatMap(table::at).orElse(null));
  }

  public List<Typesetter.Definition> declaredGrammar() {
    return typesetter.grammar(spec.normalForms());
  }

  /** The grammar of the irreducible terms, or null if it is too large to compute. */
  public @Nullable List<Typesetter.Definition> foundGrammar() {
    return found
        .map(grammar -> typesetter.grammar(new LiteralDomain(spec).printable(grammar)))
        .orElse(null);
  }

  /** Whether the grammar that was found heeds every rule. */
  public boolean foundIsExact() {
    return spec.rules().stream().allMatch(Rule::isPlain);
  }

  /** Whether that grammar also has terms that are redexes only by a law or a segment. */
  public boolean hasSearches() {
    return spec.signature().hasLaws() || spec.rules().stream().anyMatch(Rule::searches);
  }

  public @Nullable Reduction example() {
    return example
        .map(
            each ->
                new Reduction(
                    each.steps().stream().map(this::step).toList(),
                    typesetter.term(new Arrangement(spec.signature()).of(each.last())),
                    each.isFinished()))
        .orElse(null);
  }

  private Step step(Redex redex) {
    Site site = new Arrangement(spec.signature()).of(redex.site());
    return new Step(
        typesetter.marked(site.part(), site.around()),
        redex.label(),
        table.of(redex.rule().scheme()).anchor());
  }

  public List<Figure> figures() {
    return growths.stream().map(this::figure).toList();
  }

  /** The axis is logarithmic for exponential growth, or if fuel ran out after too few points. */
  private Figure figure(Growth growth) {
    Trend trend = Trend.of(growth.points());
    boolean isSteep =
        trend.kind() == Trend.Kind.EXPONENTIAL
            || (trend.kind() == Trend.Kind.TOO_FEW && growth.stoppedAt().isPresent());
    return new Figure(
        growth,
        typesetter.form(growth.operator()),
        trend,
        growth.points().isEmpty() ? null : Plot.of(growth.points(), isSteep));
  }
}
