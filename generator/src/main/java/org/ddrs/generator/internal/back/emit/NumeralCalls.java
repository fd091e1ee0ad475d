package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.Optional;
import org.ddrs.generator.internal.analysis.numeral.Coverage;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.Numerals;
import org.ddrs.runtime.Whole;

/** The expressions by which public methods get the normal form of a number. */
record NumeralCalls(Optional<ValuedTerms> valued, JavaNames names, Target target) {
  /** The expression for the meter that a body gives to the runtime. */
  CodeBlock meter() {
    return target.metered()
        ? CodeBlock.of(JavaNames.METER)
        : CodeBlock.of("$T.unmetered()", target.runtime(Numerals.class));
  }

  /** The normal form of a {@link Whole}, which is checked to have one. */
  CodeBlock ofWhole(Sort sort, CodeBlock value) {
    return CodeBlock.of(
        "($T) $T.NUMERALS.of($S,$W$L,$W$L)",
        names.of(sort),
        names.numerals(),
        sort.name(),
        value,
        meter());
  }

  /** That of a {@code long} or {@code BigInteger}. One that is sure to have it is not checked. */
  CodeBlock ofVariable(Sort sort, String variable, boolean isLong) {
    Coverage sure =
        valued.map(terms -> terms.view().coverage(sort)).orElse(new Coverage(false, false));
    CodeBlock lazy = LazyFactories.term(sort, CodeBlock.of("$N", variable), names);
    CodeBlock checked =
        ofWhole(sort, CodeBlock.of("$T.of($N)", target.runtime(Whole.class), variable));
    if (sure.positives() && sure.negatives()) {
      return lazy;
    }
    return sure.positives() && isLong
        ? CodeBlock.of("$N >= 0\n? $L\n: $L", variable, lazy, checked)
        : checked;
  }
}
