package org.ddrs.generator.internal.spec;

/** A set of terms. */
public record Sort(String name, String comment) {}
