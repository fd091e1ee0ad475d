package org.ddrs.generator.internal.back.ir;

import org.ddrs.generator.internal.model.spec.Operator;

/** An argument of a constructor that a loop fills in after it has built the term. */
public record Hole(Operator constructor, int place) {}
