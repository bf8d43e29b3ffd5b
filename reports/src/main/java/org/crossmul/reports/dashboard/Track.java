package org.crossmul.reports.dashboard;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import org.crossmul.reports.report.Errors;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.text.Units;

/**
 * One figure of one engine that is followed over commits: a time or an error.
 *
 * @param conditions the threads and layout of a time, or the kind of input of an error
 */
record Track(String engine, String operation, Measure measure, String conditions, Shape shape) {
  /** The order of an engine's charts. */
  static final Comparator<Track> ORDER =
      comparing((Track track) -> !track.operation().equals(Results.MULTIPLY))
          .thenComparing(Track::operation)
          .thenComparing(Track::measure)
          .thenComparing(Track::conditions)
          .thenComparing(Track::shape)
          .thenComparing(Track::engine);

  /** Writes a value of this track. */
  String format(double value) {
    return measure == Measure.TIME ? Units.seconds(value) : Errors.format(operation).apply(value);
  }

  enum Measure {
    TIME(1.1),
    ERROR(4);

    /** The least ratio between two levels that counts as a step. */
    final double leastStep;

    Measure(double leastStep) {
      this.leastStep = leastStep;
    }
  }
}
