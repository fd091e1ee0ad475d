package org.ddrs.generator.internal.front.foreign;

import java.util.List;
import java.util.OptionalInt;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Characters;

/** A name, without the bars that may quote it. */
public record Atom(String name, Span span) implements SExpression {
  public Atom {
    OptionalInt control = name.chars().filter(Character::isISOControl).findFirst();
    if (control.isPresent()) {
      throw new Fault(
          span, "a name has " + Characters.quote(Character.toString(control.getAsInt())));
    }
  }

  Atom(Span span) {
    this(span.written(), span);
  }

  @Override
  public List<SExpression> items() {
    return List.of();
  }

  /** Throws a {@link Fault} if it is too long for the name of a Java file. */
  void checkLength() {
    Limits.check(
        name.codePoints().count(), Limits.NAME_LENGTH, span, "a name has at most %s characters");
  }

  /** This atom as an arity. If it is no number, throws a fault with the given message. */
  int arity(String otherwise) {
    if (!name.matches("[0-9]{1,9}")) {
      throw new Fault(span, otherwise);
    }
    return Integer.parseInt(name);
  }
}
