package org.crossmul.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.crossmul.reports.Reports;
import org.crossmul.reports.RunBuilder;
import org.crossmul.reports.SampleRuns;
import org.crossmul.reports.document.Terminal;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Workload;
import org.junit.jupiter.api.Test;

/** The machine of these runs has two cores, with a peak of 107 GFLOPS each. */
class DiagnosesTest {
  private static final Workload ON_ONE = SampleRuns.product(1000);
  private static final Workload ON_TWO =
      new Workload(Results.MULTIPLY, ON_ONE.shape(), 2, Workload.Layout.PLAIN);

  @Test
  void aSpeedBeyondThePeakIsAWarningAndNoFailure() {
    RunBuilder run = new RunBuilder().forks("a", ON_ONE, 0, 1, 0.01);

    assertThat(text(run)).contains("Warning: a: 200 GFLOPS at n = 1000 is beyond the 107");
    assertThat(Reports.failedEngines(run.build())).isEmpty();
    assertThat(text(new RunBuilder().forks("a", ON_TWO, 0, 2, 0.01))).doesNotContain("Warning");
  }

  @Test
  void aDeclaredExponentRaisesTheLimit() {
    var fast =
        new Engine(
            "a", "a", "a", "", "", Engine.Kind.MULTIPLICATION, null, 2.807, Map.of(), true, null);

    assertThat(text(new RunBuilder().add(fast).forks("a", ON_ONE, 0, 1, 0.01)))
        .doesNotContain("Warning");
  }

  @Test
  void coresThatContradictTheThreadCountAreAWarning() {
    assertThat(text(new RunBuilder().forks("a", ON_ONE, 0, 1.9, 1)))
        .contains("a: given 1 thread, it kept 1.9 cores busy");
    assertThat(text(new RunBuilder().forks("a", ON_TWO, 0, 1, 1)))
        .contains("a: given 2 threads, it kept 1.0 cores busy");
  }

  @Test
  void aSpecsOwnThreadCountIsTheOneThatCounts() {
    Timing timing = new RunBuilder().forks("a", ON_TWO, 0, 1, 1).build().timings().get(0);

    assertThat(text(new RunBuilder().add(timing.withDetails(Map.of(CoreUse.OWN_THREADS, "1")))))
        .doesNotContain("Warning");
  }

  @Test
  void allocationPerMultiplyAddIsNamedAndCopiesAreNot() {
    assertThat(text(new RunBuilder().forks("a", ON_ONE, 12e9, 1, 1)))
        .contains("a allocates in its inner loops: 12.0 GB", "boxed", "--profile");
    assertThat(text(new RunBuilder().forks("a", ON_ONE, 48e6, 1, 1))).doesNotContain("allocates");
  }

  @Test
  void threadsThatAddNothingAreNamed() {
    assertThat(
            text(
                new RunBuilder()
                    .forks("a", ON_ONE, 0, 1, 1, 1.02)
                    .forks("a", ON_TWO, 0, 2, 1, 1.02)))
        .contains("a gains nothing from threads");
    assertThat(
            text(
                new RunBuilder()
                    .forks("a", ON_ONE, 0, 1, 1, 1.02)
                    .forks("a", ON_TWO, 0, 2, 0.6, 0.61)))
        .doesNotContain("gains nothing");
  }

  @Test
  void aCliffIsNamedOnlyBeyondTheNoise() {
    assertThat(
            text(
                new RunBuilder()
                    .forks("a", 500, 1, 1)
                    .forks("a", 512, 4, 4)
                    .forks("a", 1000, 8, 8)))
        .contains("a has a cliff at n = 512", "power of two");
    assertThat(
            text(
                new RunBuilder()
                    .forks("a", 500, 1, 1)
                    .forks("a", 512, 1, 4)
                    .forks("a", 1000, 8, 8)))
        .doesNotContain("cliff");
  }

  private static String text(RunBuilder run) {
    return Reports.text(run.build(), Terminal.PLAIN).replaceAll("\\s+", " ");
  }
}
