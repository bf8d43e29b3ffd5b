package org.crossmul.harness.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Workload.Layout;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final Platform PLATFORM =
      new Platform(
          Jvm.current(),
          new Environment("e", "cpu", 2, 0, "os", "vm", "17", List.of(), null, List.of()),
          1_000_000_000);

  private static EngineSet engineSet(String... names) {
    return new EngineSet(
        List.of(PLATFORM), Stream.of(names).map(PlannerTest::engine).toList(), List.of());
  }

  private static ConfiguredEngine engine(String name) {
    String unavailable = name.equals("absent") ? "no library" : null;
    Engine engine =
        new Engine(
            name,
            name,
            name,
            "",
            "",
            Engine.Kind.MULTIPLICATION,
            null,
            null,
            Map.of(),
            true,
            unavailable);
    return new ConfiguredEngine(
        new EngineRef(name, ServiceRegistry.EMPTY),
        PLATFORM,
        new EngineInfo(engine, List.of(), Set.of(), false, null));
  }

  private static Request request(String sizes) {
    return new Request(
        List.of(),
        List.of(Catalog.variant("multiply")),
        List.of(2),
        UserInput.NONE,
        1,
        Effort.DEFAULT,
        false,
        Optional.of(new Request.Verifying(Optional.empty(), List.of(), List.of())),
        Optional.of(
            new Request.Timing(
                Sizes.parse(sizes),
                List.of(Layout.PLAIN),
                Optional.empty(),
                Optional.empty(),
                1,
                false)));
  }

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
