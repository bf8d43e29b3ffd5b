package org.crossmul.peers.netlib;

import dev.ludovic.netlib.blas.BLAS;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * netlib's Vector implementation, or why there is none.
 *
 * <p>It is fetched by name. The public {@code JavaBLAS.getInstance()} tries to load native code,
 * logs to standard error, and silently falls back to scalar code.
 */
record VectorBlas(@Nullable BLAS instance, Optional<String> unavailableReason) {
  static final VectorBlas LOADED = load();

  private static VectorBlas load() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return missing(
          "the JVM lacks the Vector API; start it with --add-modules jdk.incubator.vector");
    }
    try {
      Method getter = Class.forName("dev.ludovic.netlib.blas.VectorBLAS").getMethod("getInstance");
      getter.setAccessible(true);
      return new VectorBlas((BLAS) getter.invoke(null), Optional.empty());
    } catch (ReflectiveOperationException | LinkageError e) {
      return missing("netlib's VectorBLAS does not load on this JVM: " + e);
    }
  }

  private static VectorBlas missing(String reason) {
    return new VectorBlas(null, Optional.of(reason));
  }

  BLAS require() {
    if (instance == null) {
      throw new IllegalStateException("netlib is unavailable: " + unavailableReason.orElseThrow());
    }
    return instance;
  }
}
