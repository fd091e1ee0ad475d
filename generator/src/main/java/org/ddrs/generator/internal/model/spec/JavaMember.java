package org.ddrs.generator.internal.model.spec;

import java.util.List;
import java.util.Optional;

/**
 * The record, or the constant of an enum, that an operator of an {@linkplain Sort#isAdopted adopted
 * sort} stands for. The parameters of the operator are named as the components of the record.
 *
 * @param className as Java source names it, with a dot before a nested class
 * @param converted the components that are boxed where the sort of their parameter is primitive, or
 *     the other way round
 */
public record JavaMember(String className, Optional<String> constant, List<String> converted) {}
