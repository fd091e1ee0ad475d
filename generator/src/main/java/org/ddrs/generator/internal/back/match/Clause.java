package org.ddrs.generator.internal.back.match;

import java.util.Map;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Scheme;

/**
 * What to do when one branch of a scheme applies: all of its instances, or a single one.
 *
 * @param fixed the values of the index variables, if this is a single instance of several
 * @param variables what each variable and each index variable that is not fixed stands for
 * @param ranges what the left side allows at each position of an index
 */
public record Clause(
    Scheme scheme,
    Map<String, Integer> fixed,
    Map<String, Expression> variables,
    Map<Position, Range> ranges,
    Expression result) {}
