package org.crossmul.engines.vector;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;

/**
 * What this JVM offers, probed once, on first use. Without the instructions or the compiler the
 * Vector API still runs, but thousands of times slower, so the engine is unavailable then.
 */
final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";

  /** The widest vectors that have both instructions and kernels; 0 without the module. */
  static final int BITS = hasModule() ? Math.min(512, preferredBits()) : 0;

  /** Why vectors cannot be used, if they cannot. */
  static final Optional<String> UNAVAILABLE_REASON = unavailableReason(BITS, VectorSupport::flag);

  static final Caches CACHES = Caches.ofThisMachine(BITS);

  private VectorSupport() {}

  private static boolean hasModule() {
    return ModuleLayer.boot().findModule(MODULE).isPresent();
  }

  private static int preferredBits() {
    return Templates.instantiate("SimdWidth", "", IntSupplier.class).getAsInt();
  }

  /**
   * Returns why a JVM with these properties cannot use vectors, if it cannot.
   *
   * @param flags the value of a HotSpot flag, or "" where there is no such flag
   */
  static Optional<String> unavailableReason(int bits, UnaryOperator<String> flags) {
    if (bits == 0) {
      return Optional.of("the JVM lacks the Vector API; start it with --add-modules " + MODULE);
    }
    if (flags.apply("UseCompiler").equals("false")
        || flags.apply("CompilationMode").equals("quick-only")
        || flags.apply("NeverActAsServerClassMachine").equals("true")
        || (flags.apply("TieredCompilation").equals("true")
            && flags.apply("TieredStopAtLevel").matches("[0-3]"))) {
      return Optional.of("the C2 compiler is off; remove -Xint or -XX:TieredStopAtLevel");
    }
    if (flags.apply("UseCompiler").isEmpty() && !flags.apply("java.vm.name").contains("Server")) {
      return Optional.of("this JVM has no C2 compiler; use a HotSpot server JVM");
    }
    if (flags.apply("UseFMA").equals("false")) {
      return Optional.of("the processor has no FMA instructions, or they are off; use tiled");
    }
    if (bits < 128) {
      return Optional.of("the processor has no vector instructions, or they are off; use tiled");
    }
    return Optional.empty();
  }

  /** Returns a HotSpot flag, or else the system property of that name, or else "". */
  private static String flag(String name) {
    try {
      var hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      if (hotSpot != null) {
        return hotSpot.getVMOption(name).getValue();
      }
    } catch (IllegalArgumentException | LinkageError noSuchFlag) {
      // Another kind of JVM, or a runtime image without jdk.management.
    }
    return System.getProperty(name, "");
  }
}
