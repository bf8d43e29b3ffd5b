package org.crossmul.harness.plugins;

import java.lang.reflect.InvocationTargetException;
import java.util.ServiceConfigurationError;
import org.crossmul.api.EngineException;
import org.crossmul.harness.console.Console;

/** Describes what a plugin threw, in one line. */
public final class ErrorText {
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
      return "the class %s is missing; shade it into the jar, or give --plugin a folder that holds its jar too"
          .formatted(message);
    }
    if (cause instanceof UnsupportedClassVersionError) {
      return message + "; build it with --release 17, or run a newer Java";
    }
    if (cause instanceof EngineException || cause instanceof ServiceConfigurationError) {
      return message;
    }
    StackTraceElement[] frames = cause.getStackTrace();
    boolean located = frames.length > 0 && !(cause instanceof LinkageError);
    return oneLine(cause.toString()) + (located ? " at " + frames[0] : "");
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
