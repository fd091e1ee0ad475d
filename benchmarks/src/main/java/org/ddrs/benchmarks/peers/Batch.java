package org.ddrs.benchmarks.peers;

import java.util.List;
import org.ddrs.generator.internal.model.spec.Symbol;

/**
 * Calls of one binary operator on normal forms.
 *
 * @param operands two for each call
 * @param rounds how often all calls are made
 */
public record Batch(Rules rules, Symbol operator, List<Prefix> operands, int rounds) {}
