package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An engine of a run, as it described itself.
 *
 * @param name unique within one {@link Results}; what reports call the engine
 * @param spec what selects it on the command line, options included
 * @param source where it was found: {@code built-in}, or a file
 * @param errorModel null for a library's own operations, and where it is not known
 * @param exponent ω, where the algorithm needs on the order of n^ω operations
 * @param details facts in the order to show them; the key {@value #WARNING} is shown prominently
 * @param obeysThreads whether the engine uses no more threads than it was given
 * @param unavailable why it cannot run here; null if it can
 */
public record Engine(
    String name,
    String id,
    String spec,
    String source,
    String description,
    Kind kind,
    @Nullable ErrorModel errorModel,
    @Nullable Double exponent,
    Map<String, String> details,
    boolean obeysThreads,
    @Nullable String unavailable)
    implements Serializable {

  /** The key of a detail that every report shows prominently. */
  public static final String WARNING = "warning";

  /** Copies the details. */
  public Engine {
    details = Details.copyOf(details);
  }

  /** What an engine offers. */
  public enum Kind {
    /** Products; the other operations are built on them. */
    MULTIPLICATION,
    /** A library's own LU, inverse and the like. */
    LIBRARY
  }

  /**
   * The error that an engine promises to stay within.
   *
   * @param formula the bound's factor, as people should read it
   */
  public record ErrorModel(Bound kind, String formula) implements Serializable {}

  /** The form of an error bound. */
  public enum Bound {
    COMPONENTWISE,
    NORMWISE,
    APPROXIMATE
  }
}
