package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * Compares terms by identity where that is enough.
 *
 * <pre>
 * if equal(less(x, y), new true)    becomes    if same(less(x, y), new true)
 * </pre>
 *
 * <p>This is sound if one side has a constructor whose equal terms are one object, or if all
 * constructors of the sort are such.
 */
final class IdentityComparison {
  private final Program program;
  private final Map<Sort, Boolean> enumerations = new HashMap<>();

  private IdentityComparison(Program program) {
    this.program = program;
  }

  static Program compareByIdentity(Program program) {
    IdentityComparison pass = new IdentityComparison(program);
    return program.map(method -> method.mapValues(value -> value.rewrite(pass::compare)));
  }

  private Value compare(Value value) {
    if (!Primitive.EQUAL.gives(value)) {
      return value;
    }
    List<Operator> roots =
        value.parts().stream()
            .filter(Value.Construct.class::isInstance)
            .flatMap(side -> side.operator().stream())
            .toList();
    // Java refuses == on two expressions whose classes differ, as those of new terms may.
    return roots.size() < 2
            && (roots.stream().anyMatch(this::isCanonical) || isEnumeration(value.part(0).type()))
        ? Primitive.SAME.of(value.type(), value.parts())
        : value;
  }

  private boolean isCanonical(Operator constructor) {
    return program.layout(constructor).isCanonical();
  }

  private boolean isEnumeration(Type type) {
    return type instanceof Type.OfSort any
        && !type.isBuiltIn()
        && !any.sort().isList()
        && enumerations.computeIfAbsent(
            any.sort(),
            sort -> program.normalForms().constructors(sort).stream().allMatch(this::isCanonical));
  }
}
