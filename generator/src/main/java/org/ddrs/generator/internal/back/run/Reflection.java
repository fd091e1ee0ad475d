package org.ddrs.generator.internal.back.run;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Reaches the methods of generated code. One that is missing is a defect of the generator. */
public final class Reflection {
  private Reflection() {}

  /** A method that the class itself declares, public or not. */
  public static Method method(Class<?> owner, String name, Class<?>... parameters) {
    try {
      Method method = owner.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(owner.getName() + "." + name, e);
    }
  }

  /** Throws what the method throws. */
  public static Object invoke(Method method, @Nullable Object target, Object... arguments) {
    try {
      return requireNonNull(method.invoke(target, arguments));
    } catch (InvocationTargetException e) {
      throw Deadline.unwrap(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(method.toString(), e);
    }
  }
}
