package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/** The Java that follows from the layout of one constructor. */
interface Storage {
  /** An expression for the term with these arguments, which must be a normal form. */
  CodeBlock construct(CodeBlock arguments);

  /** An expression for one argument of a term. */
  CodeBlock read(CodeBlock term, int place);

  /** Gives the constructor's class its superclass, its fields, and the methods that use them. */
  void addMembers(TypeSpec.Builder type);

  static Storage of(
      Operator operator,
      Layout layout,
      Optional<ValuedTerms> valued,
      JavaNames names,
      Target target) {
    return layout.accept(
        new Layout.Visitor<>() {
          @Override
          public Storage singleton(OptionalInt code) {
            return new FieldStorage(
                operator, code, Optional.empty(), Set.of(), valued, names, target);
          }

          @Override
          public Storage interned(Range indices) {
            return new FieldStorage(
                operator,
                OptionalInt.empty(),
                Optional.of(indices),
                Set.of(),
                valued,
                names,
                target);
          }

          @Override
          public Storage fields(Set<Integer> holes) {
            return new FieldStorage(
                operator, OptionalInt.empty(), Optional.empty(), holes, valued, names, target);
          }

          @Override
          public Storage array() {
            return new ArrayStorage(operator, names, target);
          }

          @Override
          public Storage run(Layout.Run run) {
            return new RunStorage(operator, run, valued, names, target);
          }

          @Override
          public Storage used() {
            return names.used().storage(operator);
          }

          @Override
          public Storage chain() {
            return new ChainStorage(operator, names, target);
          }

          @Override
          public Storage adopted() {
            return new AdoptedStorage(operator, names, target);
          }
        });
  }
}
