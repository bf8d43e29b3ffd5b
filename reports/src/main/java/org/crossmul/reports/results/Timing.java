package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The time of one engine on one workload.
 *
 * @param environment the {@link Environment#id} of where it ran
 * @param reason why there is no time; null if the status is {@link Status#OK}
 * @param details facts on how this workload was computed, such as {@code levels}
 * @param forks the JVMs that it was timed in; a pending timing may have some already
 * @param method how it was timed, such as {@link #TURNS}; null if each fork took all its samples in
 *     one stretch, on one input. Times by different methods are not comparable.
 * @param profile where the time and the allocation go; null unless that was asked for
 */
public record Timing(
    String engine,
    String environment,
    Workload workload,
    Status status,
    @Nullable String reason,
    Map<String, String> details,
    List<Fork> forks,
    @Nullable String method,
    @Nullable CallProfile profile)
    implements Serializable {

  /** The method in which forks take short turns in a changing order, each turn on new input. */
  public static final String TURNS = "turns";

  /** The reason of a timing that was skipped because the engine declines its shape. */
  public static final String DECLINED = "declined: the engine does not support this shape";

  /** Copies the collections, and checks that a finished timing has samples. */
  public Timing {
    details = Details.copyOf(details);
    forks = List.copyOf(forks);
    if (status == Status.OK && forks.isEmpty()) {
      throw new IllegalArgumentException("a timing that is ok needs a fork");
    }
  }

  /** Makes a timing that names no method and has no profile. */
  public Timing(
      String engine,
      String environment,
      Workload workload,
      Status status,
      @Nullable String reason,
      Map<String, String> details,
      List<Fork> forks) {
    this(engine, environment, workload, status, reason, details, forks, null, null);
  }

  /** Returns whether this timing has a time to show. */
  public boolean ok() {
    return status == Status.OK;
  }

  /** Returns whether the engine declines this timing's shape. */
  public boolean declined() {
    return DECLINED.equals(reason);
  }

  /**
   * Returns the seconds of one call, or NaN without a sample: the geometric mean of the forks'
   * times, each divided by its drift. Without a {@link #method} it is the median of all samples.
   */
  public double seconds() {
    return method == null
        ? percentile(50)
        : Math.exp(
            forks.stream()
                .mapToDouble(fork -> Math.log(fork.withoutDrift(fork.seconds())))
                .average()
                .orElse(Double.NaN));
  }

  /** Returns the seconds that {@code percent} of all samples stay below, or NaN without any. */
  public double percentile(double percent) {
    return Samples.percentile(
        forks.stream().flatMap(fork -> fork.samples().stream().map(fork::withoutDrift)), percent);
  }

  /** Returns half of the distance between the quartiles, as a share of {@link #seconds}. */
  public double spread() {
    return (percentile(75) - percentile(25)) / 2 / seconds();
  }

  /** Returns 2mkn ÷ {@link #seconds} ÷ 10⁹ for a finished product, whatever its algorithm. */
  public OptionalDouble gflops() {
    return ok() && workload.isProduct()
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

  /** Returns the median over the forks of the seconds that {@code prepare} took. */
  public OptionalDouble prepareSeconds() {
    return Samples.medianOfKnown(forks, Fork::prepareSeconds);
  }

  /** Returns the median over the forks of the seconds that {@code result()} took. */
  public OptionalDouble resultSeconds() {
    return Samples.medianOfKnown(forks, Fork::resultSeconds);
  }

  /** Returns this timing in another environment. */
  public Timing withEnvironment(String id) {
    return new Timing(engine, id, workload, status, reason, details, forks, method, profile);
  }

  /** Returns this timing under another engine's name. */
  public Timing withEngine(String name) {
    return new Timing(name, environment, workload, status, reason, details, forks, method, profile);
  }

  /** Returns this timing with another outcome. */
  public Timing withStatus(Status outcome, @Nullable String why) {
    return new Timing(engine, environment, workload, outcome, why, details, forks, method, profile);
  }

  /** Returns this timing with further details, which replace those of the same key. */
  public Timing withDetails(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(details);
    all.putAll(more);
    return new Timing(engine, environment, workload, status, reason, all, forks, method, profile);
  }

  /** Returns this timing with one more fork, and with the status {@link Status#OK}. */
  public Timing withFork(Fork fork) {
    List<Fork> all = Stream.concat(forks.stream(), Stream.of(fork)).toList();
    return new Timing(
        engine, environment, workload, Status.OK, null, details, all, method, profile);
  }

  /** Returns this timing with a profile. */
  public Timing withProfile(CallProfile found) {
    return new Timing(engine, environment, workload, status, reason, details, forks, method, found);
  }

  /** How a timing ended. */
  public enum Status {
    OK,
    /** Not tried, or given up: too slow, declined, unavailable, or failed in verification. */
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
   * @param group the same for the forks that took turns together. Their samples of one index were
   *     taken one after the other.
   * @param drift how many times as slow the machine was as in the earlier groups; null for 1. It is
   *     set where only some of the engines were timed again.
   * @param prepareSeconds what {@code prepare} took, outside the samples
   * @param resultSeconds what {@code result()} took, outside the samples
   */
  public record Fork(
      List<Double> samples,
      @Nullable Double bytesPerCall,
      @Nullable Double coresUsed,
      @Nullable String group,
      @Nullable Double drift,
      @Nullable Double prepareSeconds,
      @Nullable Double resultSeconds)
      implements Serializable {

    /** Checks that there are samples, and that each is a time. */
    public Fork {
      samples = List.copyOf(samples);
      if (samples.isEmpty() || !samples.stream().allMatch(Fork::isPositive)) {
        throw new IllegalArgumentException("a fork needs samples, each positive and finite");
      }
      if (drift != null && !isPositive(drift)) {
        throw new IllegalArgumentException("a fork's drift must be positive and finite");
      }
    }

    /** Makes a fork that took turns with no other. */
    public Fork(List<Double> samples, @Nullable Double bytesPerCall, @Nullable Double coresUsed) {
      this(samples, bytesPerCall, coresUsed, null, null, null, null);
    }

    /**
     * Returns the seconds of one call in this fork: the geometric mean of the samples without the
     * highest and the lowest tenth. Without a {@link #group} it is their median.
     */
    public double seconds() {
      return group == null
          ? Samples.percentile(samples.stream(), 50)
          : Math.exp(Samples.trimmedMean(samples.stream().mapToDouble(Math::log)));
    }

    /**
     * Returns ln(this fork's time ÷ the other's). Each sample is divided by the other's sample of
     * the same index, and the highest and the lowest tenth of these ratios are left out.
     */
    public double logRatioTo(Fork other) {
      return Samples.trimmedMean(logRatios(samples, other.samples));
    }

    /** Returns ln(top ÷ bottom) for each turn that both series of samples have. */
    public static DoubleStream logRatios(List<Double> top, List<Double> bottom) {
      return IntStream.range(0, Math.min(top.size(), bottom.size()))
          .mapToDouble(i -> Math.log(top.get(i) / bottom.get(i)));
    }

    /** Returns this fork with a drift. */
    public Fork withDrift(double factor) {
      return new Fork(
          samples, bytesPerCall, coresUsed, group, factor, prepareSeconds, resultSeconds);
    }

    private double withoutDrift(double seconds) {
      return drift == null ? seconds : seconds / drift;
    }

    private static boolean isPositive(double value) {
      return value > 0 && Double.isFinite(value);
    }
  }
}
