package org.ddrs.generator.internal.model.spec;

import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.runtime.LiteralType;

/** Describes the application's sealed interfaces and enums, from which sorts are adopted. */
public interface JavaTypes {
  /** For specs that adopt no sort. */
  JavaTypes NONE =
      type -> {
        throw new Fault(type.span(), "the application's types are not at hand here");
      };

  /**
   * The records and constants of a sealed interface or an enum, in declared order.
   *
   * @throws Fault at the given span, if the type cannot be a sort
   */
  List<Member> members(Sort.JavaClass type);

  /**
   * A record, or a constant of an enum.
   *
   * @param className as Java source names it
   */
  record Member(String className, Optional<String> constant, List<Component> components) {}

  /**
   * A component of a record.
   *
   * @param lists how many lists its elements are nested in; 0 if it is no list
   * @param element its type, without those lists
   * @param isConverted whether it must be cast to the Java type of its sort
   */
  record Component(String name, int lists, Element element, boolean isConverted) {}

  /**
   * A type that is no list. A primitive one is given as its box.
   *
   * @param text as Java source writes it, with any type arguments
   * @param title one word for it, such as {@code LocalDate} or {@code OptionalOfString}
   * @param literals the built-in sort that it is, if any
   * @param isClosed whether it is an enum, or a sealed interface that is not generic
   */
  record Element(String text, String title, Optional<LiteralType> literals, boolean isClosed) {}
}
