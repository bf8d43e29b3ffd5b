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
import org.crossmul.harness.UsageException;
import org.crossmul.harness.discovery.Registry;
import org.crossmul.harness.operations.Operations;
import org.crossmul.harness.operations.Selection;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.roster.Platform;
import org.crossmul.harness.roster.Profile;
import org.crossmul.harness.roster.Roster;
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

  private static Roster roster(String... names) {
    return new Roster(
        List.of(PLATFORM), Stream.of(names).map(PlannerTest::entrant).toList(), List.of());
  }

  private static Entrant entrant(String name) {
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
    return new Entrant(
        new Selection(name, Registry.EMPTY),
        PLATFORM,
        new Profile(engine, List.of(), Set.of(), false, null));
  }

  private static Request request(String sizes) {
    return new Request(
        List.of(),
        List.of(Operations.named("multiply")),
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
    Roster roster = roster("naive", "vector", "tiled");
    Plan whole = Planner.plan(request("8..128"), roster, Shard.WHOLE);
    List<Plan> shards =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> Planner.plan(request("8..128"), roster, new Shard(i, count)))
            .toList();

    assertThat(shards).flatMap(Plan::exams).containsExactlyInAnyOrderElementsOf(whole.exams());
    assertThat(shards).flatMap(Plan::cells).hasSameElementsAs(whole.cells());
    assertThat(shards.stream().flatMap(shard -> shard.cells().stream()))
        .filteredOn(cell -> !cell.entrant().name().equals("vector"))
        .doesNotHaveDuplicates();
    for (Plan shard : shards) {
      assertThat(shard.fingerprint()).isEqualTo(whole.fingerprint());
      assertThat(shard.cells())
          .allMatch(
              cell -> shard.cells().contains(new Plan.Cell(entrant("vector"), cell.workload())));
    }
  }

  @Test
  void otherSizesMakeAnotherSweep() {
    assertThat(Planner.plan(request("8"), roster("a"), Shard.WHOLE).fingerprint())
        .isNotEqualTo(Planner.plan(request("9"), roster("a"), Shard.WHOLE).fingerprint());
  }

  @Test
  void anUnavailableEngineIsListedButNotRun() {
    Plan plan = Planner.plan(request("8"), roster("absent", "a"), Shard.WHOLE);
    assertThat(plan.entrants()).map(Entrant::name).containsExactly("absent", "a");
    assertThat(plan.cells()).map(cell -> cell.entrant().name()).containsExactly("a");
    assertThat(plan.baseline()).contains("a");
  }

  @Test
  void aSizeBeyondTheHeapIsRefusedWithWhatItNeeds() {
    assertThatExceptionOfType(UsageException.class)
        .isThrownBy(() -> Planner.plan(request("10000"), roster("a"), Shard.WHOLE))
        .withMessageContainingAll("3.60 GB", "1.00 GB", "-Xmx");
  }
}
