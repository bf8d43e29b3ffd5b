package org.crossmul.harness.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crossmul.api.NumberType;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.reports.results.Engine;
import org.crossmul.reports.results.Environment;
import org.crossmul.reports.results.Run.Effort;
import org.crossmul.reports.results.Workload.Layout;

/** Plans for engines that exist in name only. */
public final class Plans {
  private static final Platform PLATFORM =
      new Platform(
          Jvm.current(),
          new Environment("e", "cpu", 2, 0, "os", "vm", "17", List.of(), null, List.of()),
          1_000_000_000);

  private Plans() {}

  /** Plans a default comparison of products. */
  public static RunPlan of(String sizes, String... engines) {
    return Planner.plan(request(sizes), engineSet(engines), Shard.WHOLE);
  }

  static EngineSet engineSet(String... names) {
    return new EngineSet(
        List.of(PLATFORM), Stream.of(names).map(Plans::engine).toList(), List.of());
  }

  static ConfiguredEngine engine(String name) {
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
        new EngineRef(name, NumberType.FLOAT64, ServiceRegistry.EMPTY),
        PLATFORM,
        new EngineInfo(engine, List.of(), Set.of(), false, null));
  }

  static Request request(String sizes) {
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
                sizes.isEmpty() ? List.of() : Sizes.parse(sizes),
                List.of(Layout.PLAIN),
                Optional.empty(),
                Optional.empty(),
                1,
                false)));
  }
}
