package org.crossmul.testkit.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crossmul.testkit.internal.cases.Fixture;
import org.crossmul.testkit.internal.cases.SupportedShapes;
import org.crossmul.testkit.internal.oracle.Observation;
import org.crossmul.testkit.internal.oracle.Observation.Symptom;

/** An engine's exception as text of bounded size. */
final class StackTraces {
  private static final int MAX_CAUSES = 5;
  private static final int MAX_FRAMES = 20;
  private static final int MAX_HEADLINE = 300;

  /** The classes that call an engine. */
  private static final List<String> CALLERS =
      List.of(
          Fixture.class.getName(), SupportedShapes.class.getName(), ScenarioRunner.class.getName());

  private StackTraces() {}

  /** Returns the observation that the engine threw. An out-of-memory error is rethrown instead. */
  static Observation observe(Throwable thrown) {
    return observe("", thrown);
  }

  private static Observation observe(String prefix, Throwable thrown) {
    for (Throwable cause : chain(thrown)) {
      if (cause instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
    }
    String evidence = prefix + headline(thrown);
    return new Observation(
        Symptom.EXCEPTION, evidence, Optional.empty(), Optional.empty(), Optional.of(thrown));
  }

  /** As {@link #observe(Throwable)}, for what {@code supports} threw. */
  static Observation observeInSupports(Throwable thrown) {
    return observe("supports() must return true or false, but threw ", thrown);
  }

  /** Returns {@code thrown} and its causes. */
  private static List<Throwable> chain(Throwable thrown) {
    return Stream.iterate(thrown, t -> t != null, Throwable::getCause).limit(MAX_CAUSES).toList();
  }

  /** Returns the class and the message, in one line without control characters. */
  static String headline(Throwable thrown) {
    String line = String.valueOf(thrown.toString()).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    return line.length() <= MAX_HEADLINE ? line : line.substring(0, MAX_HEADLINE) + "...";
  }

  /** Returns each cause with its frames, down to the engine's own method. */
  static List<String> lines(Throwable thrown) {
    List<String> lines = new ArrayList<>();
    for (Throwable cause : chain(thrown)) {
      lines.add((lines.isEmpty() ? "" : "caused by ") + headline(cause));
      Arrays.stream(cause.getStackTrace())
          .takeWhile(frame -> !CALLERS.contains(frame.getClassName()))
          .limit(MAX_FRAMES)
          .forEach(frame -> lines.add("  at " + frame));
    }
    return lines;
  }
}
