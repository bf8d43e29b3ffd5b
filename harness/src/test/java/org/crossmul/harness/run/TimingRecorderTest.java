package org.crossmul.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.Plans;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.timing.Measurement;
import org.crossmul.reports.results.Run;
import org.crossmul.reports.results.Timing;
import org.crossmul.reports.results.Timing.Fork;
import org.junit.jupiter.api.Test;

class TimingRecorderTest {
  private RunPlan plan;
  private ResultsBuilder results;
  private TimingRecorder recorder;

  private void start(String sizes, String... engines) {
    plan = Plans.of(sizes, engines);
    results = new ResultsBuilder(plan);
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    var progress = new ProgressBar(new Console(nowhere, nowhere, false, false, Map.of()), 1);
    var limits =
        new SizeLimits(
            !sizes.isEmpty(),
            Duration.ofSeconds(30),
            EffortDefaults.of(Run.Effort.DEFAULT).sampling(engines.length));
    recorder =
        new TimingRecorder(new RunContext(plan, results, null, null, progress, null, null), limits);
  }

  /** The plan lists each size's engines in turn. */
  private Timing timing(int index) {
    return results.timing(plan.benchmarks().get(index));
  }

  private void record(Measurement... ofEachEngine) {
    Map<ConfiguredEngine, Measurement> outcomes = new LinkedHashMap<>();
    for (int i = 0; i < ofEachEngine.length; i++) {
      outcomes.put(plan.engines().get(i), ofEachEngine[i]);
    }
    recorder.record(plan.benchmarks().get(0).workload(), outcomes);
  }

  private static Measurement timed(double seconds) {
    return new Measurement.Timed(
        new Fork(List.of(seconds), null, null, "group", null, null, null), Map.of());
  }

  @Test
  void aCaseNeedsForksUntilItHasThemOrIsSkipped() {
    start("8", "a", "b");

    record(timed(1), new Measurement.TooSlow(100));

    assertThat(results.needsFork(plan.benchmarks().get(0), 1)).isFalse();
    assertThat(results.needsFork(plan.benchmarks().get(0), 2)).isTrue();
    assertThat(results.needsFork(plan.benchmarks().get(1), 1)).isFalse();
    assertThat(timing(1).reason()).contains("too slow", "15.0 s", "raise --timeout");
  }

  @Test
  void aFailedCallFailsTheEngineAndSkipsItsOtherSizes() {
    start("8,16", "a", "b");

    record(new Measurement.Failed("it threw", List.of(), null), timed(1));

    assertThat(IntStream.range(0, 4).mapToObj(i -> timing(i).status()))
        .containsExactly(
            Timing.Status.FAILED, Timing.Status.OK, Timing.Status.SKIPPED, Timing.Status.PENDING);
    assertThat(results.hasFailed(plan.engines().get(0), "inverse")).isTrue();
    assertThat(results.hasFailed(plan.engines().get(1), "multiply")).isFalse();
  }

  @Test
  void aFailedAuditTakesAwayTheFigures() {
    start("8", "a");
    record(timed(1));

    recorder.recordAudit(
        plan.benchmarks(), new Measurement.Failed("its work is in prepare", List.of(), null));

    assertThat(timing(0).ok()).isFalse();
    assertThat(timing(0).reason()).isEqualTo("its work is in prepare");
  }

  @Test
  void driftThatOnlyTheEnginesTimedAgainMetIsTakenOut() {
    start("8", "a", "b", "c");
    for (int fork = 0; fork < plan.forks(); fork++) {
      record(timed(1), timed(2), timed(9));
    }

    record(timed(3), timed(6));

    assertThat(timing(0).forks()).hasSize(plan.forks() + 1);
    assertThat(timing(0).seconds()).isCloseTo(1, within(1e-12));
    assertThat(timing(1).seconds()).isCloseTo(2, within(1e-12));
  }
}
