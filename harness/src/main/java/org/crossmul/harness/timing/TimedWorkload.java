package org.crossmul.harness.timing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import org.crossmul.api.Matrix;
import org.crossmul.harness.operation.Trial;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** One workload in one fork, from the end of its warm-up to its last turn. */
final class TimedWorkload {
  /** A call this short is made once before the turn, to warm the caches and to spoil its result. */
  private static final double SHORT_SECONDS = 0.002;

  /** Every turn's result is checked while the checks take under this share of the turns' time. */
  private static final double CHECKING_SHARE = 0.25;

  /** Beyond that, this share of the turns is checked, picked at random. */
  private static final double CHECKED_SHARE = 0.1;

  /** A first call that allocates this share of a trial's bytes was slowed by new memory. */
  private static final double WORKSPACE_SHARE = 0.05;

  /** Beside a call this long, that is lost in the noise. */
  private static final double VERY_LONG_SECONDS = 2;

  private final Trials trials;
  private final JmhLoop loop;
  private final Workload workload;
  private final List<Matrix> given;
  private final double likelySeconds;
  private final Map<String, String> details;
  private final List<Double> samples = new ArrayList<>();
  private final DescriptiveStatistics prepareSeconds = new DescriptiveStatistics();
  private final DescriptiveStatistics resultSeconds = new DescriptiveStatistics();
  private ResourceMeter meter = new ResourceMeter();
  private double checkSecondsLeft;
  private boolean warmed;

  TimedWorkload(
      Trials trials,
      JmhLoop loop,
      Workload workload,
      List<Matrix> given,
      double likelySeconds,
      boolean warmed,
      Map<String, String> details) {
    this.warmed = warmed;
    this.trials = trials;
    this.loop = loop;
    this.workload = workload;
    this.given = given;
    this.likelySeconds = likelySeconds;
    this.details = new LinkedHashMap<>(details);
  }

  /** Times one iteration on the input of this number, and returns the seconds of a call. */
  double takeTurn(int number) {
    double seconds = sample(number);
    if (!warmed) {
      warmed = true;
      if (seconds < VERY_LONG_SECONDS
          && meter.bytesPerCall()
              > WORKSPACE_SHARE * trials.variant().bytesNeeded(workload.shape())) {
        restart();
        return sample(~number);
      }
    }
    return seconds;
  }

  private double sample(int number) {
    try (Trial trial = trials.ofTurn(workload, number, given)) {
      OptionalInt spoilt = OptionalInt.empty();
      if (likelySeconds < SHORT_SECONDS) {
        trials.run(trial);
        trials.fetch(trial);
        spoilt = Trials.spoil(trial);
      }
      JmhLoop.Iteration iteration = meter.measure(loop, trial::run);
      resultSeconds.addValue(trials.fetch(trial));
      prepareSeconds.addValue(trial.prepareSeconds());
      checkSecondsLeft += CHECKING_SHARE * iteration.seconds() * iteration.calls();
      details.putAll(trial.details());
      if (!warmed
          || checkSecondsLeft > 0
          || iteration.seconds() < likelySeconds / 2
          || ThreadLocalRandom.current().nextDouble() < CHECKED_SHARE) {
        long start = System.nanoTime();
        Trials.requireRecomputed(trial, spoilt);
        trials.check(trial);
        checkSecondsLeft -= (System.nanoTime() - start) / 1e9;
      }
      samples.add(iteration.seconds());
      return iteration.seconds();
    }
  }

  /** Forgets the turns so far. */
  void restart() {
    samples.clear();
    meter = new ResourceMeter();
  }

  Measurement.Timed finish(String group) {
    return new Measurement.Timed(
        new Fork(
            samples,
            meter.bytesPerCall(),
            meter.coresUsed(),
            group,
            null,
            prepareSeconds.getPercentile(50),
            resultSeconds.getPercentile(50)),
        details);
  }

  Workload workload() {
    return workload;
  }
}
