package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.report.ErrorFigures;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/**
 * One quantity of one engine that is tracked over commits: a time, a time relative to a peer's, or
 * an error.
 *
 * @param conditions the threads and layout of a time, or the kind of input of an error
 * @param peer the engine that a relative time is divided by; otherwise empty
 */
record Track(
    String engine, String operation, Measure measure, String conditions, Shape shape, String peer) {
  /** The order of an engine's charts. */
  static final Comparator<Track> ORDER =
      comparing((Track track) -> !Results.isProduct(track.operation()))
          .thenComparing(Track::operation)
          .thenComparing(Track::measure)
          .thenComparing(Track::conditions)
          .thenComparing(Track::shape)
          .thenComparing(Track::engine)
          .thenComparing(Track::peer);

  EngineKey engineKey() {
    return EngineKey.of(engine, operation);
  }

  /** Writes a value of this track. */
  String format(double value) {
    return switch (measure) {
      case RELATIVE_TIME -> Units.times(value);
      case TIME -> Units.seconds(value);
      case ERROR -> ErrorFigures.format(operation).apply(value);
    };
  }

  /** Returns what the values are, for an axis. */
  String quantity() {
    return switch (measure) {
      case RELATIVE_TIME -> "time ÷ that of " + Text.shorten(peer, 24);
      case TIME -> "time of one call";
      case ERROR -> "error";
    };
  }

  /** Returns another track of the same workload. */
  Track with(String engine, Measure measure, String peer) {
    return new Track(engine, operation, measure, conditions, shape, peer);
  }

  /** Returns the track of the times that a relative time is computed from. */
  Track inSeconds() {
    return with(engine, Measure.TIME, "");
  }

  enum Measure {
    RELATIVE_TIME(1.1),
    TIME(1.1),
    ERROR(4);

    /** The smallest ratio between two segments that counts as a step. */
    final double leastStep;

    Measure(double leastStep) {
      this.leastStep = leastStep;
    }
  }
}
