package org.crossmul.harness.timing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds the method that a call spends its time in, and asks the JVM how that was compiled. */
final class HotMethod {
  private static final int SAMPLES = 12;

  private record Method(String className, String name) {}

  private HotMethod() {}

  /**
   * Returns the hottest method and its state, if it runs in the interpreter or C2 has given it up.
   * A method that is still being profiled may be inlined in optimised code, so it is not named.
   */
  static Optional<String> unlessOptimised(JmhLoop loop, Runnable call) {
    List<Method> samples =
        StackSamples.of(loop, call, SAMPLES).stream()
            .flatMap(
                stack -> EngineFrames.innermost(stack, StackTraceElement::getClassName).stream())
            .map(frame -> new Method(frame.getClassName(), frame.getMethodName()))
            .toList();
    int count = Math.max(SAMPLES, samples.size());
    return samples.stream()
        .distinct()
        .filter(method -> 2 * Collections.frequency(samples, method) > count)
        .findFirst()
        .flatMap(HotMethod::state);
  }

  /** HotSpot's tier 1 is C1's final code, 2 and 3 gather profiles, and 4 is C2's. */
  private static Optional<String> state(Method method) {
    List<String> code = JitMonitor.compiledCode();
    boolean unknown =
        code.isEmpty() && !System.getProperty("java.vm.info", "").contains("interpreted");
    if (unknown || method.className().contains("/")) {
      return Optional.empty();
    }
    List<String> tiers =
        code.stream()
            .filter(line -> line.contains(" " + method.className() + "." + method.name() + "("))
            .map(line -> line.split(" ", 4))
            .filter(fields -> fields[2].equals("0"))
            .map(fields -> fields[1])
            .toList();
    String name = EngineFrames.name(method.className(), method.name());
    if (tiers.isEmpty()) {
      return Optional.of(
          name
              + " runs in the interpreter, as a method of over 8,000 bytes of bytecode always does");
    }
    return tiers.contains("1") && !tiers.contains("4")
        ? Optional.of(
            name + " has only C1's code: it is too complex for C2, or a flag turns C2 off")
        : Optional.empty();
  }
}
