package org.crossmul.harness.plugins;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;
import org.crossmul.api.EngineException;
import org.crossmul.harness.console.Console;

/** Describes what a plugin threw, in one line. */
public final class ErrorText {
  static final String BRING_A_LIBRARY =
      "add a line //DEPS group:artifact:version to the source, or give its jar with --classpath";

  private static final String MISSING = " is missing; to bring its library, ";
  private static final int LONGEST = 400;
  private static final int DEEPEST = 10;

  private ErrorText() {}

  /** Returns the cause of {@code thrown}, and the remedy if there is a usual one. */
  public static String explain(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; depth < DEEPEST && isWrapper(cause) && cause.getCause() != null; depth++) {
      cause = cause.getCause();
    }
    String message = oneLine(String.valueOf(cause.getMessage()));
    if (cause instanceof ClassNotFoundException) {
      return "the class " + message + MISSING + BRING_A_LIBRARY;
    }
    if (cause instanceof UnsupportedClassVersionError) {
      return message + "; build it with --release 17, or run it on a newer Java (--jvm)";
    }
    if (cause instanceof EngineException || cause instanceof ServiceConfigurationError) {
      return message;
    }
    StackTraceElement[] frames = cause.getStackTrace();
    boolean located = frames.length > 0 && !(cause instanceof LinkageError);
    return oneLine(cause.toString()) + (located ? " at " + frames[0] : "");
  }

  /** Returns whether an explanation says that a class or a native library is missing. */
  public static boolean isOfMissingLibrary(String explanation) {
    return explanation.contains(MISSING) || explanation.contains("UnsatisfiedLinkError");
  }

  /** Returns {@code thrown} and its causes. */
  public static List<Throwable> chain(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(DEEPEST).toList();
  }

  private static boolean isWrapper(Throwable thrown) {
    return thrown instanceof InvocationTargetException
        || thrown instanceof ExceptionInInitializerError
        || thrown instanceof NoClassDefFoundError
        || thrown instanceof ServiceConfigurationError;
  }

  /** Returns a plugin's text on one line of bounded length, without control characters. */
  public static String oneLine(String text) {
    String line = text.strip().replaceAll(Console.CONTROL + "+", " ");
    return line.length() <= LONGEST ? line : line.substring(0, LONGEST) + "...";
  }
}
