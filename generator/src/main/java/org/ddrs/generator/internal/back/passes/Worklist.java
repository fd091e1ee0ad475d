package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Operator;

/** The methods of a program, while a pass changes them one by one and adds more. */
final class Worklist {
  private final Program program;
  private final List<Method> methods;
  private final Set<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();

  Worklist(Program program) {
    this.program = program;
    this.methods = new ArrayList<>(program.methods());
    this.names =
        methods.stream()
            .map(method -> method.label().name())
            .collect(Collectors.toCollection(HashSet::new));
  }

  /** A name that no method has: the wish, with a number after it if need be. */
  String name(String wish) {
    return names.add(wish) ? wish : numbered(wish + "_");
  }

  /** A name that no method has: the stem, with the lowest free number after it. */
  String numbered(String stem) {
    String name = stem + numbers.merge(stem, 1, Integer::sum);
    return names.add(name) ? name : numbered(stem);
  }

  void add(Method method) {
    methods.add(method);
  }

  /** A method with a new name, for a block that is moved out of another. It is not yet added. */
  Method part(Operator operator, Type result, List<Local> parameters, Block body) {
    Label label = new Label(Label.Role.PART, operator, numbered(operator.name() + "Part"), result);
    return new Method(label, "", parameters, body);
  }

  /** Changes each method of the program, and leaves those that are added as they are. */
  Program changeOld(UnaryOperator<Method> change) {
    for (int i = 0; i < program.methods().size(); i++) {
      methods.set(i, change.apply(methods.get(i)));
    }
    return program.with(methods);
  }

  /** Changes each method, those that are added meanwhile too. */
  Program changeAll(UnaryOperator<Method> change) {
    for (int i = 0; i < methods.size(); i++) {
      methods.set(i, change.apply(methods.get(i)));
    }
    return program.with(methods);
  }
}
