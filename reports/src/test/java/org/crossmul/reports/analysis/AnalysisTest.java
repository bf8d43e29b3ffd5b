package org.crossmul.reports.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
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
    TimingTable table =
        table(
            new RunBuilder()
                .passes("slow", "fast")
                .fails("wrong")
                .times("slow", 8, 3)
                .times("fast", 8, 2)
                .times("wrong", 8, 1));

    assertThat(table.ranking(SMALL).engines()).containsExactly("fast", "slow");
    assertThat(table.gflops("wrong", SMALL)).isNaN();
  }

  @Test
  void aWrongTimedProductFailsTheEngineAndAllThatIsBuiltOnIt() {
    RunBuilder run = new RunBuilder().passes("a").verdict("a", "inverse", Verdict.Status.PASSED);
    var analysis =
        new Analysis(run.lacks("a", SampleRuns.product(8), Timing.Status.FAILED, "wrong").build());

    assertThat(analysis.trust("a", "inverse")).isEqualTo(Trust.FAILED);
  }

  @Test
  void aFailureInOneOperationLeavesTheProductsRanked() {
    var analysis =
        new Analysis(
            new RunBuilder().passes("a").verdict("a", "inverse", Verdict.Status.FAILED).build());

    assertThat(analysis.rankableEngines("multiply")).containsExactly("a");
    assertThat(analysis.trust(EngineKey.of("a", Results.MULTIPLY))).isEqualTo(Trust.FAILED);
  }

  @Test
  void theCountedExponentComesFromTheLargestSizes() {
    assertThat(Exponent.ofCounts(Map.of(8, 1e9, 256, 1.0, 512, 7.0, 1024, 49.0)))
        .isCloseTo(2.80735, within(1e-5));
    assertThat(Exponent.ofCounts(Map.of(10, 1.0, 1000, 1e6))).isCloseTo(3, within(1e-9));
    assertThat(Exponent.ofCounts(Map.of(1023, 1.0, 1024, 2.0))).isNaN();
  }

  @Test
  void aCrossoverLiesWhereTheLinesMeet() {
    TimingTable table =
        table(
            new RunBuilder()
                .forks("a", 100, 1, 1)
                .forks("a", 400, 64, 64)
                .forks("b", 100, 2, 2)
                .forks("b", 400, 32, 32));

    assertThat(Crossover.in(table))
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found)
                  .extracting(
                      Crossover::engine,
                      Crossover::overtaken,
                      Crossover::behindAt,
                      Crossover::aheadAt)
                  .containsExactly("b", "a", 100, 400);
              assertThat(found.estimate()).isCloseTo(200, within(1e-9));
            });
  }

  @Test
  void aLeadWithinTheScatterOfForksIsNoCrossover() {
    TimingTable table =
        table(
            new RunBuilder()
                .forks("a", 100, 1, 1, 1)
                .forks("a", 400, 50, 64, 80)
                .forks("b", 100, 2, 2, 2)
                .forks("b", 400, 56, 56, 56));

    assertThat(Crossover.in(table)).isEmpty();
  }

  @Test
  void costIsInProductsOfTheSameEngine() {
    var analysis =
        new Analysis(
            new RunBuilder()
                .times("a", 8, 2)
                .times("a", SampleRuns.workload("inverse", 8), 5)
                .build());

    assertThat(analysis.costInProducts(analysis.timingTables("inverse").get(0), "a", SMALL).value())
        .isCloseTo(2.5, within(1e-12));
  }

  @Test
  void aTimedExponentHasAMarginThatCoversItsForks() {
    Exponent exponent = exponent(Map.of(256, 1.0, 512, 8.0, 1024, 64.0), 1.05).orElseThrow();

    assertThat(exponent.value()).isCloseTo(3, within(1e-9));
    // t(3) = 3.182; the forks' deviation is √2·ln 1.05, and the two ends have a weight of 1 ÷ ln 4.
    assertThat(exponent.margin())
        .isCloseTo(3.182 * Math.sqrt(2) * Math.log(1.05) / Math.log(4), within(1e-3));
  }

  @Test
  void sizesThatCannotSupportAnExponentGiveNone() {
    assertThat(exponent(Map.of(256, 1.0, 1024, 64.0), 1)).as("two sizes").isEmpty();
    assertThat(exponent(Map.of(800, 0.512, 900, 0.729, 1000, 1.0), 1)).as("too close").isEmpty();
    assertThat(exponent(Map.of(16, 1e-6, 32, 8e-6, 64, 64e-6), 1)).as("too short").isEmpty();
    assertThat(exponent(Map.of(256, 1.0, 512, 4.0, 1024, 30.0), 1)).as("bent").isEmpty();
    assertThat(exponent(Map.of(256, 1.0, 512, 8.0, 1024, 64.0), 1.3)).as("noisy").isEmpty();
  }

  /** Each size has two forks, this factor above and below its time. */
  private static Optional<Exponent> exponent(Map<Integer, Double> seconds, double scatter) {
    var run = new RunBuilder();
    seconds.forEach((n, time) -> run.forks("a", n, time * scatter, time / scatter));
    return table(run).exponent("a");
  }

  private static TimingTable table(RunBuilder run) {
    return new Analysis(run.build()).timingTables(Results.MULTIPLY).get(0);
  }
}
