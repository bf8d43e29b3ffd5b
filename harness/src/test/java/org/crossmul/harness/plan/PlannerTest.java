package org.crossmul.harness.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.crossmul.harness.plan.Plans.engine;
import static org.crossmul.harness.plan.Plans.engineSet;
import static org.crossmul.harness.plan.Plans.request;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.harness.console.UsageException;
import org.junit.jupiter.api.Test;

class PlannerTest {
  @Property(seed = "4", tries = 12)
  void shardsCoverTheSweepOnceAndEachHasItsBaseline(
      @ForAll @IntRange(min = 1, max = 12) int count) {
    EngineSet engineSet = engineSet("naive", "vector", "tiled");
    RunPlan whole = Planner.plan(request("8..128"), engineSet, Shard.WHOLE);
    List<RunPlan> shards =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> Planner.plan(request("8..128"), engineSet, new Shard(i, count)))
            .toList();

    assertThat(shards)
        .flatMap(RunPlan::verifyJobs)
        .containsExactlyInAnyOrderElementsOf(whole.verifyJobs());
    assertThat(shards).flatMap(RunPlan::benchmarks).hasSameElementsAs(whole.benchmarks());
    assertThat(shards.stream().flatMap(shard -> shard.benchmarks().stream()))
        .filteredOn(benchmark -> !benchmark.engine().name().equals("vector"))
        .doesNotHaveDuplicates();
    for (RunPlan shard : shards) {
      assertThat(shard.fingerprint()).isEqualTo(whole.fingerprint());
      assertThat(shard.benchmarks())
          .allMatch(
              benchmark ->
                  shard
                      .benchmarks()
                      .contains(new RunPlan.BenchmarkCase(engine("vector"), benchmark.workload())));
    }
  }

  @Test
  void otherSizesMakeAnotherSweep() {
    assertThat(Planner.plan(request("8"), engineSet("a"), Shard.WHOLE).fingerprint())
        .isNotEqualTo(Planner.plan(request("9"), engineSet("a"), Shard.WHOLE).fingerprint());
  }

  @Test
  void anUnavailableEngineIsListedButNotRun() {
    RunPlan plan = Planner.plan(request("8"), engineSet("absent", "a"), Shard.WHOLE);
    assertThat(plan.engines()).map(ConfiguredEngine::name).containsExactly("absent", "a");
    assertThat(plan.benchmarks()).map(benchmark -> benchmark.engine().name()).containsExactly("a");
    assertThat(plan.baseline()).contains("a");
  }

  @Test
  void aSizeBeyondTheHeapIsRefusedWithWhatItNeeds() {
    assertThatExceptionOfType(UsageException.class)
        .isThrownBy(() -> Planner.plan(request("10000"), engineSet("a"), Shard.WHOLE))
        .withMessageContainingAll("3.60 GB", "1.00 GB", "-Xmx");
  }
}
