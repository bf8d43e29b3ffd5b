package org.crossmul.harness.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.crossmul.api.EngineSpec;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.EngineSet;
import org.crossmul.harness.plan.Platform;
import org.crossmul.harness.plan.PluginScan;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.Workers;

/** Loads one side of a gate. */
public final class BuildLoader {
  private BuildLoader() {}

  /**
   * Returns the engines of one build. They take the place of any others with their ids, so a new
   * version of a plugin that lies beside the jar can be gated too.
   *
   * @param others the plugins that both builds may use, such as a leaf engine
   * @param specs those that name an engine of this build are used; none means all its engines
   */
  public static EngineSet load(
      List<Plugin> build,
      List<Plugin> others,
      List<EngineSpec> specs,
      int threads,
      Workers workers) {
    Jvm jvm = Jvm.current();
    try (Worker worker = workers.on(jvm)) {
      Platform platform = Platform.of(jvm, worker);
      PluginScan own = PluginScan.of(build, worker);
      ServiceRegistry all = PluginScan.of(others, worker).registry().overriddenBy(own.registry());
      Set<String> ids = own.registry().entries().keySet();
      Stream<String> chosen =
          specs.isEmpty()
              ? ids.stream()
              : specs.stream().filter(s -> ids.contains(s.id())).map(EngineSpec::toString);
      // Named by spec: a display name may change from one build to the next.
      List<ConfiguredEngine> engines = new ArrayList<>();
      for (String spec : chosen.distinct().toList()) {
        EngineRef ref = new EngineRef(spec, all);
        engines.add(ConfiguredEngine.describe(ref, threads, platform, worker).named(spec));
      }
      return new EngineSet(List.of(platform), List.copyOf(engines), own.problems());
    }
  }
}
