package org.crossmul.harness.timing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tells an implementation's classes from the JDK's and the harness's, in a stack trace. */
final class EngineFrames {
  private static final List<String> JDK = List.of("java.", "javax.", "jdk.", "sun.", "com.sun.");
  private static final List<String> HARNESS =
      List.of(
          "org.crossmul.harness.timing.",
          "org.crossmul.harness.worker.",
          "org.crossmul.testkit.",
          "org.openjdk.jmh.");

  private EngineFrames() {}

  static boolean includes(String className) {
    return Stream.concat(JDK.stream(), HARNESS.stream()).noneMatch(className::startsWith);
  }

  /** Returns the innermost frame outside the JDK, unless that belongs to the timing itself. */
  static <F> Optional<F> innermost(List<F> stack, Function<F, String> className) {
    return stack.stream()
        .filter(frame -> JDK.stream().noneMatch(className.apply(frame)::startsWith))
        .findFirst()
        .filter(frame -> includes(className.apply(frame)));
  }

  /** Returns {@code Class.method}, without the package and the suffix of a hidden class. */
  static String name(String className, String method) {
    String plain = className.replaceFirst("[+/.]0x.*", "");
    return plain.substring(plain.lastIndexOf('.') + 1) + "." + method;
  }
}
