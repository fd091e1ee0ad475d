package org.ddrs.generator.internal.model.spec;

/**
 * Where a sort or an operator comes from that {@code use} has made visible.
 *
 * @param spec the name of the spec in whose package its Java is generated
 * @param name what that spec calls it; here it has another name if this one was taken
 */
public record Import(String spec, String name) {}
