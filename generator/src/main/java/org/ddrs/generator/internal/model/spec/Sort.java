package org.ddrs.generator.internal.model.spec;

import java.util.Optional;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.LiteralType;
import org.jspecify.annotations.Nullable;

/**
 * A set of terms.
 *
 * @param span the name in its declaration
 * @param literals the Java type that it is, if it is built in; its terms are then the literals
 * @param javaClass the class that a {@code type} line names, or the one that it is adopted from, as
 *     Java source names it
 * @param element the sort of the elements, if its terms are lists
 * @param means what its {@code sort} line says that its terms mean
 */
public record Sort(
    String name,
    String comment,
    Span span,
    Optional<LiteralType> literals,
    Optional<JavaClass> javaClass,
    Optional<Import> imported,
    Optional<Sort> element,
    Optional<Domain> means) {
  /** The name of a class, and its place in a declaration. */
  public record JavaClass(String name, Span span) {}

  public Sort(String name, String comment, Span span) {
    this(name, comment, span, Optional.empty(), Optional.empty());
  }

  private Sort(
      String name,
      String comment,
      Span span,
      Optional<LiteralType> literals,
      Optional<JavaClass> javaClass) {
    this(
        name,
        comment,
        span,
        literals,
        javaClass,
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** A sort whose terms are the application's own objects, of a sealed interface or an enum. */
  public static Sort adopted(String name, String comment, Span span, JavaClass type) {
    return new Sort(name, comment, span, Optional.empty(), Optional.of(type));
  }

  /** The sort of the lists of its terms, which have the {@link ListOperator}s. */
  public Sort lists() {
    return new Sort(
        "List<" + name + ">",
        "",
        span,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.of(this),
        Optional.empty());
  }

  /** A built-in sort, with the place of its first use. */
  public static Sort of(LiteralType type, Span use) {
    return new Sort(type.toString(), "", use, Optional.of(type), Optional.empty());
  }

  /**
   * What a {@code type} line declares. It counts as built in, though its values have no literals.
   */
  public static Sort opaque(Span name, String comment, JavaClass type) {
    return new Sort(name.text(), comment, name, Optional.of(LiteralType.OBJECT), Optional.of(type));
  }

  /** The same sort, as a spec that uses it sees it. */
  public Sort importedAs(String otherName, Import origin) {
    return new Sort(
        otherName, comment, span, literals, javaClass, Optional.of(origin), element, means);
  }

  /** The same sort, whose terms mean values of this domain. */
  public Sort meaning(Optional<Domain> domain) {
    return new Sort(name, comment, span, literals, javaClass, imported, element, domain);
  }

  /** What its terms mean. Lists, strings, doubles and the values of a {@code type} mean nothing. */
  public Optional<Domain> domain() {
    if (!isBuiltIn()) {
      return isList() ? Optional.empty() : Optional.of(means.orElse(Domain.INTEGER));
    }
    return switch (literals.orElseThrow()) {
      case CHAR, INT, LONG, BIG_INTEGER -> Optional.of(Domain.INTEGER);
      case BIG_DECIMAL -> Optional.of(Domain.RATIONAL);
      case BOOLEAN -> Optional.of(Domain.BOOLEAN);
      case DOUBLE, STRING, OBJECT -> Optional.empty();
    };
  }

  public boolean isList() {
    return element.isPresent();
  }

  /** Whether its terms are the application's own objects. Its operators are {@link JavaMember}s. */
  public boolean isAdopted() {
    return javaClass.isPresent() && !isBuiltIn();
  }

  public boolean isBuiltIn() {
    return literals.isPresent();
  }

  /** Whether it is a type such as {@code long}, which no {@code type} line has to declare. */
  public boolean isPredefined() {
    return isBuiltIn() && javaClass.isEmpty();
  }

  /** Whether a value of it counts as two among the parameters of a Java method. */
  public boolean isTwoSlots() {
    return is(LiteralType.LONG) || is(LiteralType.DOUBLE);
  }

  public boolean is(LiteralType type) {
    return literals.equals(Optional.of(type));
  }

  /**
   * By name only: a signature has one sort of each name, and the hash of a span differs between
   * runs.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sort sort && name.equals(sort.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
