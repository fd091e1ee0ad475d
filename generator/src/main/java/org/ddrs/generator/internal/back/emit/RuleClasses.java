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
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Distributes the methods of the rules over nested classes. One is enough for all but huge specs: a
 * class file has room for 65,535 constants.
 */
final class RuleClasses {
  /**
   * How many methods, constructors, fields and literals one class may refer to. Each takes up to 8
   * entries of its constant pool.
   */
  private static final int REFERENCES = 7_000;

  private final Map<ClassName, List<Method>> classes = new LinkedHashMap<>();
  private final Map<Label, ClassName> owners = new HashMap<>();

  private final boolean areMetered;

  RuleClasses(List<Method> methods, JavaNames names) {
    areMetered =
        methods.stream()
            .flatMap(method -> method.parameters().stream())
            .anyMatch(parameter -> parameter.type() == Type.Basic.METER);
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

  /**
   * What a method may need constants for: each distinct operation in it, whatever its operands are.
   */
  private static Set<Object> references(Method method) {
    Set<Object> references = new HashSet<>(Set.of(method.label()));
    Value any = new Value.Index(0);
    method.hole().ifPresent(references::add);
    method
        .statements(Block.Match.class)
        .forEach(match -> match.arms().forEach(arm -> references.add(arm.label().type())));
    method
        .values()
        .forEach(
            value ->
                references.add(value instanceof Local ? value.type() : value.map(part -> any)));
    return references;
  }

  /** Whether the methods take a meter. */
  boolean areMetered() {
    return areMetered;
  }

  Map<ClassName, List<Method>> classes() {
    return Collections.unmodifiableMap(classes);
  }

  /** The class of a method; nothing for the rules of an operator that has none. */
  Optional<ClassName> owner(Label label) {
    return Optional.ofNullable(owners.get(label));
  }
}
