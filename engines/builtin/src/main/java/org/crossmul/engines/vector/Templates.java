package org.crossmul.engines.vector;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/**
 * Loads a class by name, once for each value of its argument.
 *
 * <p>The Vector API is fast only where the species is a {@code static final} constant, which would
 * need one class for each vector width and tile shape. A template is written once instead, and each
 * copy, a hidden class, reads its own constants from {@link #argument}.
 */
final class Templates {
  private Templates() {}

  /** Returns an instance of a new copy of this package's class {@code name}. */
  static <T> T instantiate(String name, Object argument, Class<T> type) {
    try (InputStream in = Templates.class.getResourceAsStream(name + ".class")) {
      byte[] code = Objects.requireNonNull(in, name).readAllBytes();
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClassWithClassData(code, argument, true).lookupClass();
      return type.cast(copy.getDeclaredConstructor().newInstance());
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load " + name, e);
    }
  }

  /** Returns the argument of the copy that made {@code self}. */
  static <T> T argument(MethodHandles.Lookup self, Class<T> type) {
    try {
      return MethodHandles.classData(self, ConstantDescs.DEFAULT_NAME, type);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
