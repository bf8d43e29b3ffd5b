package org.crossmul.reports.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.crossmul.reports.Reports;
import org.crossmul.reports.RunBuilder;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.TimingTable;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.Shape;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.Test;

class MergeTest {
  private static final Shape SMALL = Shape.square(8);

  @Test
  void namesTheShardsThatAreMissing() throws IOException {
    Results merged =
        Reports.merge(List.of(shard(3, 4).passes("b").build(), shard(1, 4).passes("a").build()));

    assertThat(Reports.markdown(merged))
        .contains("Shards 2 and 4 of 4 are missing", "Both engines passed (incomplete)");
  }

  @Test
  void ranksThroughTheBaselineOfEachShard() throws IOException {
    Results quick = shard(1, 2).times("base", 8, 10).times("a", 8, 5).build();
    Results slow =
        shard(2, 2).machine("Example CPU", 0.008).times("base", 8, 40).times("b", 8, 10).build();
    Results merged = Reports.merge(List.of(quick, slow));
    TimingTable table = new Analysis(merged).timingTables("multiply").get(0);

    assertThat(table.speedup("b", SMALL).value()).isCloseTo(4, within(1e-12));
    assertThat(table.ranking(SMALL).engines()).containsExactly("b", "a", "base");
    assertThat(Reports.markdown(merged))
        .contains("differ by 4.00× on the yardstick")
        .doesNotContain("missing");
  }

  @Test
  void aFailureInOneShardIsAFailure() throws IOException {
    assertThat(
            Reports.failedEngines(
                Reports.merge(
                    List.of(shard(1, 2).passes("a").build(), shard(2, 2).fails("a").build()))))
        .containsExactly("a");
  }

  @Test
  void aFinishedAttemptReplacesAnInterruptedOne() throws IOException {
    Results merged =
        Reports.merge(
            List.of(
                shard(1, 1).interrupted().times("a", 8, 1).build(),
                shard(1, 1).times("a", 8, 2).build()));

    assertThat(merged.timings()).extracting(Timing::seconds).containsExactly(2.0);
    assertThat(merged.run().completed()).isTrue();
  }

  @Test
  void refusesShardsOfDifferentPlans() {
    List<Results> parts =
        List.of(shard(1, 2).build(), new RunBuilder().shard("other", 2, 2).build());

    assertThatThrownBy(() -> Reports.merge(parts))
        .isInstanceOf(ResultsException.class)
        .hasMessageContaining("not parts of one run");
  }

  @Test
  void aVerifyAndABenchComplementEachOther() throws IOException {
    Results merged =
        Reports.merge(
            List.of(
                new RunBuilder().passes("a").build(), new RunBuilder().times("a", 8, 1).build()));

    assertThat(merged.engines()).extracting(Engine::name).containsExactly("a");
  }

  @Test
  void aVerdictDoesNotApplyToAnotherCommit() throws IOException {
    Results merged =
        Reports.merge(
            List.of(
                new RunBuilder().commit(1).passes("a").build(),
                new RunBuilder().commit(2).times("a", 8, 1).build()));

    assertThat(new Analysis(merged).trust("a (run 2)", Results.MULTIPLY))
        .isEqualTo(Trust.NOT_VERIFIED);
  }

  @Test
  void twoMeasurementsOfOneEngineBothStay() throws IOException {
    Results merged =
        Reports.merge(
            List.of(
                new RunBuilder().times("a", 8, 2).build(),
                new RunBuilder().times("a", 8, 1).build()));

    assertThat(new Analysis(merged).timingTables("multiply").get(0).ranking(SMALL).engines())
        .containsExactly("a (run 2)", "a (run 1)");
  }

  private static RunBuilder shard(int index, int count) {
    return new RunBuilder().baseline("base").shard("plan", index, count);
  }
}
