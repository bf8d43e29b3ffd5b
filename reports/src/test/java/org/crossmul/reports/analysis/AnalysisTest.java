package org.crossmul.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.crossmul.reports.RunBuilder;
import org.crossmul.reports.SampleRuns;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Verdict;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final Shape SMALL = Shape.square(8);

  @Test
  void aFailedEngineHasNoRankHoweverFast() {
    Sweep sweep =
        sweep(
            new RunBuilder()
                .passes("slow", "fast")
                .fails("wrong")
                .times("slow", 8, 3)
                .times("fast", 8, 2)
                .times("wrong", 8, 1));

    assertThat(sweep.ranking(SMALL)).containsExactly("fast", "slow");
    assertThat(sweep.gflops("wrong", SMALL)).isNaN();
  }

  @Test
  void aWrongTimedProductFailsTheEngineAndAllThatIsBuiltOnIt() {
    RunBuilder run = new RunBuilder().passes("a").verdict("a", "inverse", Verdict.Status.PASSED);
    var analysis =
        new Analysis(run.lacks("a", SampleRuns.product(8), Timing.Status.FAILED, "wrong").build());

    assertThat(analysis.standing("a", "inverse")).isEqualTo(Standing.FAILED);
  }

  @Test
  void aFailureInOneOperationLeavesTheProductsRanked() {
    var analysis =
        new Analysis(
            new RunBuilder().passes("a").verdict("a", "inverse", Verdict.Status.FAILED).build());

    assertThat(analysis.contenders("multiply")).containsExactly("a");
    assertThat(analysis.standing("a")).isEqualTo(Standing.FAILED);
  }

  @Test
  void theExponentComesFromTheLargestSizes() {
    assertThat(Exponent.fit(Map.of(8, 1e9, 256, 1.0, 512, 7.0, 1024, 49.0)))
        .isCloseTo(2.80735, within(1e-5));
    assertThat(Exponent.fit(Map.of(10, 1.0, 1000, 1e6))).isCloseTo(3, within(1e-9));
    assertThat(Exponent.fit(Map.of(1023, 1.0, 1024, 2.0))).isNaN();
  }

  @Test
  void aCrossoverLiesWhereTheLinesMeet() {
    Sweep sweep =
        sweep(
            new RunBuilder()
                .times("a", 100, 1)
                .times("a", 400, 64)
                .times("b", 100, 2)
                .times("b", 400, 32));

    assertThat(Crossover.in(sweep)).containsExactly(new Crossover("b", "a", 100, 400, 200));
  }

  @Test
  void aLeadWithinTheSpreadIsNoCrossover() {
    Sweep sweep =
        sweep(
            new RunBuilder()
                .times("a", 100, 1)
                .times("a", 400, 30, 64, 98)
                .times("b", 100, 2)
                .times("b", 400, 56));

    assertThat(Crossover.in(sweep)).isEmpty();
  }

  @Test
  void costIsInProductsOfTheSameEngine() {
    var analysis =
        new Analysis(
            new RunBuilder()
                .times("a", 8, 2)
                .times("a", SampleRuns.workload("inverse", 8), 5)
                .build());

    assertThat(analysis.costInProducts(analysis.sweeps("inverse").get(0), "a", SMALL))
        .isEqualTo(2.5);
  }

  private static Sweep sweep(RunBuilder run) {
    return new Analysis(run.build()).sweeps(Results.MULTIPLY).get(0);
  }
}
