package org.crossmul.harness.gate;

import java.util.List;
import org.crossmul.api.EngineSpec;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.EngineSet;
import org.crossmul.harness.plan.Platform;
import org.crossmul.harness.plan.PluginScan;
import org.crossmul.harness.plugins.Plugin;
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
   * @param others the plugins that both builds may use, for a leaf engine say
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
      PluginScan all = PluginScan.of(others, worker).overriddenBy(own);
      var ids = own.registry().entries().keySet();
      List<String> chosen =
          specs.isEmpty()
              ? List.copyOf(ids)
              : specs.stream()
                  .filter(s -> ids.contains(s.id()))
                  .map(EngineSpec::toString)
                  .distinct()
                  .toList();
      // Named by spec: a display name may change from one build to the next.
      var engines =
          chosen.stream()
              .map(
                  spec ->
                      ConfiguredEngine.describe(
                              new EngineRef(spec, all.registry()), threads, platform, worker)
                          .named(spec))
              .toList();
      return new EngineSet(List.of(platform), engines, own.problems());
    }
  }
}
