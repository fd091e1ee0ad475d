package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.back.optimise.Block;
import org.ddrs.generator.internal.back.optimise.Method;
import org.ddrs.generator.internal.back.optimise.Type;
import org.ddrs.generator.internal.back.optimise.Value;

/**
 * Deals the methods of the rules out to nested classes. One is enough for all but huge specs: a
 * class file has room for 65,535 constants.
 */
final class RuleClasses {
  /**
   * Methods, constructors, fields and literals that a class names. Each takes up to 8 constants.
   */
  private static final int REFERENCES = 7_000;

  private final Map<ClassName, List<Method>> classes = new LinkedHashMap<>();
  private final Map<Method.Label, ClassName> owners = new HashMap<>();

  RuleClasses(List<Method> methods, JavaNames names) {
    ClassName current = names.rules();
    classes.put(current, new ArrayList<>());
    Set<Object> references = new HashSet<>();
    for (Method method : methods) {
      Set<Object> own = references(method);
      if (references.size() + own.size() > REFERENCES) {
        current = current.peerClass(names.type("Rules" + (classes.size() + 1)).simpleName());
        references.clear();
      }
      references.addAll(own);
      classes.computeIfAbsent(current, added -> new ArrayList<>()).add(method);
      owners.put(method.label(), current);
    }
  }

  private static Set<Object> references(Method method) {
    Set<Object> references = new HashSet<>(Set.of(method.label()));
    method.hole().ifPresent(references::add);
    for (Block block : method.body().all().toList()) {
      block.values().forEach(value -> addReferences(value, references));
      if (block instanceof Block.Match match) {
        match.arms().forEach(arm -> references.add(arm.label().type()));
      }
    }
    return references;
  }

  private static void addReferences(Value value, Set<Object> references) {
    if (value instanceof Value.Call call) {
      references.add(call.method());
    } else if (value instanceof Value.Construct term) {
      references.add(new Type.OfConstructor(term.constructor()));
    } else if (value instanceof Value.Field field) {
      references.add(List.of(field.constructor(), field.place()));
    } else if (value instanceof Value.OfRun run) {
      references.add(List.of(run.link().operator(), run.operation()));
    } else if (value instanceof Value.Ordinal ordinal) {
      ordinal.constants().forEach(constant -> references.add(new Type.OfConstructor(constant)));
    } else if (value instanceof Value.Constant) {
      references.add(value);
    }
    value.parts().forEach(part -> addReferences(part, references));
  }

  Map<ClassName, List<Method>> classes() {
    return Collections.unmodifiableMap(classes);
  }

  /** The class of a method; nothing for the rules of an operator that has none. */
  Optional<ClassName> owner(Method.Label label) {
    return Optional.ofNullable(owners.get(label));
  }
}
