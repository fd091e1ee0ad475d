package org.ddrs.generator.internal.back.ir;

import java.util.List;

/**
 * What jumps lead to.
 *
 * @param captured the refined locals that its body uses, which are in scope at every jump
 */
public record JoinPoint(int number, List<Local> captured) {}
