package org.ddrs.generator;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.run.Deadline;
import org.ddrs.generator.internal.back.run.MemoryCompiler;

/** A generated class, whose static methods are called by name. They throw what they throw. */
record Loaded(Class<?> type) {
  /** The normaliser, with the arithmetic class beside it if that is proved. */
  static Loaded of(RewriteSystem system, boolean metered) throws Exception {
    Backend backend = Backend.of(system);
    boolean proved = backend.obstacles().toArithmetic(Optional.of(Checker.of(system))).isEmpty();
    return of(backend, metered, proved);
  }

  static Loaded of(Backend backend, boolean metered, boolean withArithmetic) throws Exception {
    Backend.Output output = backend.generate(Compiled.target(17, metered), withArithmetic);
    return new Loaded(
        MemoryCompiler.load(Compiled.compile(output.sources(), 17)).loadClass(output.normaliser()));
  }

  static BigInteger value(Object term) throws ReflectiveOperationException {
    return (BigInteger) invoke(term.getClass().getMethod("toBigInteger"), term);
  }

  Loaded arithmetic() throws ClassNotFoundException {
    return new Loaded(type.getClassLoader().loadClass(type.getName() + "Arithmetic"));
  }

  Object call(String name, Object... arguments) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      Class<?>[] types = method.getParameterTypes();
      if (method.getName().equals(name)
          && types.length == arguments.length
          && IntStream.range(0, types.length).allMatch(i -> takes(types[i], arguments[i]))) {
        return invoke(method, null, arguments);
      }
    }
    throw new NoSuchMethodException(name);
  }

  private static boolean takes(Class<?> type, Object argument) {
    return type.isInstance(argument)
        || (type == int.class && argument instanceof Integer)
        || (type == long.class && argument instanceof Long);
  }

  private static Object invoke(Method method, Object target, Object... arguments)
      throws IllegalAccessException {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw Deadline.unwrap(e);
    }
  }
}
