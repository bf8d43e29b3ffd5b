package org.crossmul.harness.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crossmul.reports.results.Timing.Fork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule on seeded, log-normal noise. */
class PairedRuleTest {
  private static final double THRESHOLD = 0.1;
  private static final int GATES = 1000;

  /** About what a budget of 90 s affords. */
  private static final int PAIRS = 14;

  private static List<Fork> ones(int count) {
    return Runs.forks(DoubleStream.generate(() -> 1).limit(count));
  }

  /** Takes pairs until the rule is settled, as a gate does. */
  static SpeedVerdict gate(DoubleStream ratios) {
    PairedRule rule = new PairedRule(1);
    List<Fork> next = new ArrayList<>();
    for (Fork fork : Runs.forks(ratios)) {
      next.add(fork);
      if (rule.isSettled(ones(next.size()), next, THRESHOLD)) {
        break;
      }
    }
    return SpeedVerdict.of(rule.change(ones(next.size()), next, THRESHOLD), THRESHOLD);
  }

  /** The share of gates that read slower, where each pair's log ratio has this deviation. */
  private static double alarms(double noise, double slowdown) {
    Random random = new Random(8);
    DoubleSupplier ratio = () -> slowdown * Math.exp(noise * random.nextGaussian());
    long slower =
        IntStream.range(0, GATES)
            .mapToObj(i -> gate(DoubleStream.generate(ratio).limit(PAIRS)))
            .filter(SpeedVerdict.SLOWER::equals)
            .count();
    return (double) slower / GATES;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 0.4})
  void anUnchangedEngineRaisesAtMostOneAlarmInFortyHoweverNoisy(double noise) {
    assertThat(alarms(noise, 1)).isLessThanOrEqualTo(1.0 / 40);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1})
  void aSlowdownOfAFifthIsCaughtThirtyEightTimesInForty(double noise) {
    assertThat(alarms(noise, 1.2)).isGreaterThanOrEqualTo(38.0 / 40);
  }

  @Test
  void theIntervalIsStudentsWithTheErrorRateSharedAmongLooksAndCells() {
    // With one degree of freedom, t = cot(π·α/2). The logs are ±0.01, so the standard error is
    // 0.01.
    List<Fork> next = Runs.forks(DoubleStream.of(Math.exp(-0.01), Math.exp(0.01)));
    for (int benchmarks : new int[] {1, 5}) {
      double t = 1 / Math.tan(Math.PI * 0.03 / benchmarks / 2);
      assertThat(Math.log(new PairedRule(benchmarks).change(ones(2), next, THRESHOLD).high()))
          .isCloseTo(0.01 * t, within(1e-6));
    }
  }
}
