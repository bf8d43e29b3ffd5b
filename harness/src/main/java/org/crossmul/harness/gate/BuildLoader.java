package org.crossmul.harness.gate;

import java.util.List;
import java.util.stream.IntStream;
import org.crossmul.api.NumberType;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.EngineSet;
import org.crossmul.harness.plan.Platform;
import org.crossmul.harness.plan.PluginScan;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.TypeChoice;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.Workers;

/** Loads the sides of a gate, each in a worker of its own. */
public final class BuildLoader {
  private final Worker worker;
  private final PluginScan own;

  private BuildLoader(List<Plugin> build, Worker worker) {
    this.worker = worker;
    own = PluginScan.of(build, worker);
  }

  /**
   * Returns the engines of each build that the request names, or else all. They take the place of
   * any others with their ids, so a new version of a plugin that lies beside the jar can be gated
   * too.
   *
   * @param others the plugins that all builds may use, such as a leaf engine
   * @param choice is resolved on the engines of all builds together
   */
  public static List<EngineSet> load(
      List<List<Plugin>> builds,
      List<Plugin> others,
      Request request,
      TypeChoice choice,
      Workers workers) {
    List<Worker> started = builds.stream().map(build -> workers.on(Jvm.current())).toList();
    try {
      List<BuildLoader> loaders =
          IntStream.range(0, builds.size())
              .mapToObj(i -> new BuildLoader(builds.get(i), started.get(i)))
              .toList();
      ServiceRegistry offered =
          loaders.stream()
              .map(loader -> loader.own.registry())
              .reduce(ServiceRegistry.EMPTY, ServiceRegistry::overriddenBy);
      List<NumberType> types = choice.resolve(request.engines(), offered);
      return loaders.stream().map(loader -> loader.describe(others, request, types)).toList();
    } finally {
      started.forEach(Worker::close);
    }
  }

  private EngineSet describe(List<Plugin> others, Request request, List<NumberType> types) {
    Platform platform = Platform.of(Jvm.current(), worker);
    ServiceRegistry all = PluginScan.of(others, worker).registry().overriddenBy(own.registry());
    // Named by spec: a display name may change from one build to the next.
    List<ConfiguredEngine> engines =
        EngineSet.select(request.engines(), types, own.registry(), all).stream()
            .map(
                ref ->
                    ConfiguredEngine.describe(ref, request.mostThreads(), platform, worker)
                        .named(ref.spec()))
            .toList();
    return new EngineSet(List.of(platform), engines, own.problems());
  }
}
