package org.ddrs.generator.internal.match;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.spec.Condition;
import org.ddrs.generator.internal.spec.Scheme;

/**
 * What to do when a scheme applies: all of its instances, or a single one.
 *
 * @param fixed the values of the index variables, if this is a single instance of several
 * @param variables what each variable and each index variable that is not fixed stands for
 */
public record Clause(
    Scheme scheme,
    Map<String, Integer> fixed,
    Map<String, Expression> variables,
    List<Condition<Expression>> conditions,
    Expression result) {}
