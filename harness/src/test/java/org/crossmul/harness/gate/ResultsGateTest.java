package org.crossmul.harness.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crossmul.reports.document.Terminal;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsGateTest {
  private final Runs base = new Runs();
  private final Runs next = new Runs();
  private boolean strict;

  private void assertGate(boolean passes, String... words) {
    Decision decision =
        ResultsGate.compare(base.results(), next.results(), Thresholds.parse(List.of()), strict);
    assertThat(Terminal.PLAIN.render(decision.blocks()).replaceAll("\\s+", " ")).contains(words);
    assertThat(decision.passed()).isEqualTo(passes);
  }

  @Test
  void theSameTimesAreUnchanged() {
    assertGate(true, "1 unchanged");
  }

  @Test
  void aClearSlowdownFailsWithItsInterval() {
    next.forks = new double[] {1.29, 1.3, 1.31};
    assertGate(false, "1 slower", "+30.0%", "% to +");
  }

  @Test
  void decliningASizeFailsOnlyIfTheBaseTookIt() {
    next.declines = true;
    assertGate(false, "mine now declines multiply at size 64");
    base.declines = true;
    assertGate(true, "mine was timed at no size");
    strict = true;
    assertGate(false, "mine was timed at no size");
  }

  @Test
  void aClearGainIsFaster() {
    next.forks = new double[] {0.495, 0.5, 0.505};
    assertGate(true, "1 faster");
  }

  @Test
  void aSignificantSlowdownUnderTheThresholdPasses() {
    next.forks = new double[] {1.05, 1.06, 1.07};
    assertGate(true, "1 unchanged");
  }

  @Test
  void aLargeChangeAmidNoiseIsInconclusiveAndFailsOnlyWhenStrict() {
    next.forks = new double[] {0.9, 1.3, 1.9};
    assertGate(true, "1 inconclusive");
    strict = true;
    assertGate(false, "1 inconclusive");
  }

  @Test
  void aSlowerMachineIsToldByItsYardstick() {
    next.forks = new double[] {1.29, 1.3, 1.31};
    next.yardstick = 1.3;
    assertGate(true, "1 unchanged");
  }

  @Test
  void aCellThatHasBecomeTooSlowToTimeFails() {
    next.forecast = "1.2";
    assertGate(true, "1 inconclusive", "too slow");
    next.forecast = "50.0";
    assertGate(false, "mine has become too slow to time");
  }

  @Test
  void anInterruptedRunDoesNotPass() {
    next.completed = false;
    assertGate(false, "not completed");
  }

  @Test
  void oneForkCannotTell() {
    next.forks = new double[] {2};
    assertGate(true, "1 inconclusive", "--forks");
  }

  @Test
  void anotherCpuIsNotComparable() {
    next.forks = new double[] {2, 2, 2};
    next.cpu = "another CPU";
    assertGate(true, "not comparable", "another CPU");
  }

  @Test
  void aChangeOfMethodIsNoChangeOfSpeed() {
    base.method = null;
    next.forks = new double[] {2, 2, 2};
    assertGate(true, "not comparable", "different methods");

    next.forecast = "50.0";
    assertGate(true, "1 inconclusive");
  }

  @Test
  void anotherJdkIsNotComparableButItsFailuresCount() {
    next.jdk = "25";
    next.verdict = Verdict.Status.FAILED;
    assertGate(false, "not comparable", "mine fails verification of multiply");
  }

  @Test
  void anOldFailureIsOnlyNoted() {
    base.verdict = Verdict.Status.FAILED;
    next.verdict = Verdict.Status.FAILED;
    assertGate(true, "as the base does");
  }

  @Test
  void aLostDigitFailsAndLessDoesNot() {
    next.error = 1.5e-15;
    assertGate(true, "Passed");
    next.error = 3e-15;
    assertGate(false, "lost accuracy", "2.0e-16 to 3.0e-15");
    next.error = Double.NaN;
    assertGate(false, "lost accuracy");
  }

  @Test
  void anEngineThatIsGoneFails() {
    next.name = "other";
    assertGate(false, "mine has disappeared", "other is new");
  }

  @Test
  void anEngineOfTheOtherTypeIsNoCounterpart() {
    Runs floats = new Runs();
    floats.type = Engine.Type.FLOAT32;

    Decision decision =
        ResultsGate.compare(
            floats.results(), new Runs().results(), Thresholds.parse(List.of()), false);

    assertThat(decision.findings().failures()).containsExactly("mine (float32) has disappeared");
    assertThat(decision.rows()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"5e-7, true", "7e-7, false"})
  void aFloat32ErrorMayGrowToTenOfItsOwnRoundings(double error, boolean passes) {
    Runs runs = new Runs();
    runs.type = Engine.Type.FLOAT32;
    runs.error = 1e-9;
    Results before = runs.results();
    runs.error = error;

    assertThat(
            ResultsGate.compare(before, runs.results(), Thresholds.parse(List.of()), false)
                .passed())
        .isEqualTo(passes);
  }
}
