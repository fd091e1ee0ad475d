package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * The copies of methods that one pass makes, each for one kind of call. Only small methods get any,
 * and only a few, so code grows by a bounded amount.
 *
 * @param <K> what tells apart the copies of one method
 */
final class Copies<K> {
  static final int MOST_PARAMETERS = 12;

  /** A method with more values than this, reads of fields aside, is not copied. */
  private static final int SMALL = 200;

  private static final int FOR_EACH_METHOD = 10;
  private static final int IN_ALL = 300;

  private final Worklist worklist;
  private final Map<Label, Method> methods;
  private final Map<Label, Boolean> small = new HashMap<>();
  private final Map<Label, Map<K, Label>> copies = new HashMap<>();
  private final Map<Label, Label> originals = new HashMap<>();

  Copies(Program program) {
    this.worklist = new Worklist(program);
    this.methods = program.byLabel();
  }

  /** Whether a method has rules that may be copied. A copy would get past a memo. */
  static boolean isSmall(Method method) {
    return method.label().hasRules()
        && !Memoisation.isAsked(method)
        && !method.takesMemo()
        && method.parameters().size() <= MOST_PARAMETERS
        && method.has(Block.Rule.class)
        && !method.has(Block.Join.class)
        && !method.has(Cached.class)
        && method.values().filter(value -> !(value instanceof Value.Field)).count() <= SMALL;
  }

  /** The method that a value calls, as it was before the pass, if it may be copied. */
  Optional<Method> callee(Value value) {
    return Optional.ofNullable(value instanceof Value.Call call ? methods.get(call.method()) : null)
        .filter(method -> small.computeIfAbsent(method.label(), key -> isSmall(method)));
  }

  /** The method that another is a copy of; or that method itself. */
  Label original(Label label) {
    return originals.getOrDefault(label, label);
  }

  /** The copy for a kind of call, if it has been made. */
  Optional<Label> find(Method original, K kind) {
    return Optional.ofNullable(copies.getOrDefault(original.label(), Map.of()).get(kind));
  }

  /**
   * The copy for a kind of call. It is made if it is missing, unless a limit on copies is reached.
   *
   * @param root the method whose results it gives, and that it is named after
   * @param inner the operators that follow in its name
   */
  Optional<Label> get(
      Method original, K kind, Label root, Stream<Operator> inner, Function<Label, Method> copy) {
    Map<K, Label> own = copies.computeIfAbsent(original.label(), key -> new HashMap<>());
    if (!own.containsKey(kind) && own.size() < FOR_EACH_METHOD && originals.size() < IN_ALL) {
      String wish =
          inner
              .map(each -> Label.capitalise(each.name()))
              .collect(Collectors.joining("", root.name() + "Of", ""));
      Label label =
          new Label(Label.Role.SPECIALISATION, root.operator(), worklist.name(wish), root.result());
      own.put(kind, label);
      originals.put(label, original.label());
      worklist.add(copy.apply(label));
    }
    return find(original, kind);
  }

  /** Changes each method, and each copy. What is cached runs once, and is not worth a copy. */
  Program change(UnaryOperator<Method> change) {
    return worklist.changeAll(
        method -> method.body() instanceof Cached ? method : change.apply(method));
  }
}
