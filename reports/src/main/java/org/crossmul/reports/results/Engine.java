package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An engine of a run, as it described itself.
 *
 * @param name unique among the engines of one type in one {@link Results}; what reports call the
 *     engine
 * @param spec what selects it on the command line, options included
 * @param source where it was found: {@code built-in}, or a file
 * @param errorModel null for a library's own operations, and where it is not known
 * @param exponent ω, where the algorithm needs on the order of n^ω operations
 * @param details facts in the order to show them; the key {@value #WARNING} is shown prominently
 * @param obeysThreads whether the engine uses no more threads than it was given
 * @param unavailable why it cannot run here; null if it can
 * @param type the type of its numbers; float64 in a file that names none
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
    @Nullable String unavailable,
    Type type)
    implements Serializable {

  /** The key of a detail that every report shows prominently. */
  public static final String WARNING = "warning";

  /** Copies the details. */
  public Engine {
    details = Details.copyOf(details);
    type = Objects.requireNonNullElse(type, Type.FLOAT64);
  }

  /** Makes a float64 engine. */
  public Engine(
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
      @Nullable String unavailable) {
    this(
        name,
        id,
        spec,
        source,
        description,
        kind,
        errorModel,
        exponent,
        details,
        obeysThreads,
        unavailable,
        Type.FLOAT64);
  }

  /** The type of an engine's numbers. The constants have the names of the SPI's number types. */
  public enum Type {
    FLOAT64(Double.BYTES, 0x1p-53),
    FLOAT32(Float.BYTES, 0x1p-24);

    private final int bytes;
    private final double unitRoundoff;

    Type(int bytes, double unitRoundoff) {
      this.bytes = bytes;
      this.unitRoundoff = unitRoundoff;
    }

    /** Returns the size of one number. */
    public int bytes() {
      return bytes;
    }

    /** Returns u, the largest relative error of one rounding. */
    public double unitRoundoff() {
      return unitRoundoff;
    }

    /** Returns {@code float64} or {@code float32}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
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
