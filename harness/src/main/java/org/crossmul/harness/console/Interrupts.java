package org.crossmul.harness.console;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * While open, turns Ctrl-C and SIGTERM into a request to stop. A shutdown hook would not do: the
 * report still has to be drawn, and Java's fonts and images refuse to start in a JVM that is
 * shutting down. The JDK's signal API is reached by reflection, since naming it draws a compiler
 * warning that cannot be suppressed.
 */
public final class Interrupts implements AutoCloseable {
  private static final List<String> SIGNALS = List.of("INT", "TERM");

  private final Map<String, Object> previous = new LinkedHashMap<>();

  private Interrupts() {}

  /** Runs {@code stop} on each signal. Where the JVM cannot, a signal ends it as usual. */
  public static Interrupts calling(Runnable stop) {
    Interrupts interrupts = new Interrupts();
    try {
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(stop);
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              Class.forName("sun.misc.SignalHandler"),
              MethodHandles.dropArguments(run, 0, Object.class));
      for (String signal : SIGNALS) {
        interrupts.previous.put(signal, install(signal, handler));
      }
    } catch (ReflectiveOperationException unsupported) {
      // results.json is saved as the run goes, and the workers end with their input.
    }
    return interrupts;
  }

  private static Object install(String name, Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    Method handle = signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"));
    return handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
  }

  @Override
  public void close() {
    try {
      for (var entry : previous.entrySet()) {
        install(entry.getKey(), entry.getValue());
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
