package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The time of one engine on one workload.
 *
 * @param environment the {@link Environment#id} of where it ran
 * @param reason why there is no figure; null if the status is {@link Status#OK}
 * @param details facts on how this workload was computed, such as {@code levels}
 * @param forks the JVMs that it was timed in; a pending timing may have some already
 */
public record Timing(
    String engine,
    String environment,
    Workload workload,
    Status status,
    @Nullable String reason,
    Map<String, String> details,
    List<Fork> forks)
    implements Serializable {

  /** Copies the collections, and checks that a finished timing has samples. */
  public Timing {
    details = Details.copyOf(details);
    forks = List.copyOf(forks);
    if (status == Status.OK && forks.isEmpty()) {
      throw new IllegalArgumentException("a timing that is ok needs a fork");
    }
  }

  /** Returns whether this timing has figures to show. */
  public boolean ok() {
    return status == Status.OK;
  }

  /** Returns the median seconds of one call over all samples, or NaN without a sample. */
  public double seconds() {
    return percentile(50);
  }

  /** Returns the seconds that {@code percent} of all samples stay below, or NaN without any. */
  public double percentile(double percent) {
    return Samples.percentile(forks.stream().flatMap(fork -> fork.samples().stream()), percent);
  }

  /** Returns half of the distance between the quartiles, as a share of the median. */
  public double spread() {
    return (percentile(75) - percentile(25)) / 2 / seconds();
  }

  /** Returns 2mkn ÷ {@link #seconds} ÷ 10⁹ for a finished product, whatever its algorithm. */
  public OptionalDouble gflops() {
    return ok() && workload.operation().equals(Results.MULTIPLY)
        ? OptionalDouble.of(2 * workload.shape().volume() / seconds() / 1e9)
        : OptionalDouble.empty();
  }

  /** Returns the median over the forks of the bytes that one call allocates. */
  public OptionalDouble bytesPerCall() {
    return Samples.medianOfKnown(forks, Fork::bytesPerCall);
  }

  /** Returns the median over the forks of the cores that were kept busy. */
  public OptionalDouble coresUsed() {
    return Samples.medianOfKnown(forks, Fork::coresUsed);
  }

  /** Returns this timing in another environment. */
  public Timing withEnvironment(String id) {
    return new Timing(engine, id, workload, status, reason, details, forks);
  }

  /** How a timing ended. */
  public enum Status {
    OK,
    /** Not tried, or given up: too slow, unavailable, or failed in verification. */
    SKIPPED,
    /** The engine threw, crashed or gave a wrong result. */
    FAILED,
    TIMED_OUT,
    /** Planned, and not yet done. */
    PENDING
  }

  /**
   * The measurements of one JVM.
   *
   * @param samples seconds per call, one for each iteration after the warm-up
   * @param coresUsed the process's CPU time ÷ the elapsed time
   */
  public record Fork(
      List<Double> samples, @Nullable Double bytesPerCall, @Nullable Double coresUsed)
      implements Serializable {
    /** Checks that there are samples, and that each is a time. */
    public Fork {
      samples = List.copyOf(samples);
      if (samples.isEmpty() || !samples.stream().allMatch(s -> s > 0 && Double.isFinite(s))) {
        throw new IllegalArgumentException("a fork needs samples, each positive and finite");
      }
    }

    /** Returns the median seconds of one call in this fork. */
    public double seconds() {
      return Samples.percentile(samples.stream(), 50);
    }
  }
}
