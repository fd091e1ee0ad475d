package org.ddrs.generator.internal.back.optimise;

import java.util.List;
import org.ddrs.generator.internal.back.match.Expression;

/**
 * What a clause gives when it is applied as often as it can be, if each time it only shortens runs.
 *
 * <p>Its right side has one call of its own operator, in which each argument is kept, is a run less
 * some operators, or is wrapped in a step. The call may be wrapped in a step too. A step is one
 * operator, once or more, whose other arguments do not change. So {@code x * S(y) = (x * y) + x},
 * on a run of n above a base b, gives {@code (x * b) +^n x}.
 *
 * @param links those whose runs it shortens
 */
record Leap(Expression result, List<Link> links) {}
