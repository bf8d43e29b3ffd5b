package org.crossmul.harness.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crossmul.api.EngineSpec;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.Workers;

/** The chosen engines on the chosen JVMs, each under a name of its own. */
public record EngineSet(
    List<Platform> platforms,
    List<ConfiguredEngine> engines,
    List<PluginScan.LoadProblem> problems) {

  /**
   * Loads the plugins and describes the engines.
   *
   * @param specs the engines to describe; none means all
   */
  public static EngineSet of(
      List<Plugin> plugins, List<EngineSpec> specs, List<Jvm> jvms, int threads, Workers workers) {
    List<Platform> platforms = new ArrayList<>();
    List<ConfiguredEngine> engines = new ArrayList<>();
    Set<PluginScan.LoadProblem> problems = new LinkedHashSet<>();
    Set<String> platformIds = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (Jvm jvm : jvms) {
      try (Worker worker = workers.on(jvm)) {
        Platform found = Platform.of(jvm, worker);
        Platform platform = found.withId(unique(found.environment().id(), platformIds));
        platforms.add(platform);
        PluginScan scan = PluginScan.of(plugins, worker);
        problems.addAll(scan.problems());
        String suffix = jvms.size() > 1 ? " on " + platform.environment().id() : "";
        for (EngineRef ref : select(specs, scan)) {
          ConfiguredEngine engine = ConfiguredEngine.describe(ref, threads, platform, worker);
          engines.add(engine.named(unique(engine.name() + suffix, names)));
        }
      }
    }
    return new EngineSet(List.copyOf(platforms), List.copyOf(engines), List.copyOf(problems));
  }

  private static List<EngineRef> select(List<EngineSpec> specs, PluginScan scan) {
    for (EngineSpec spec : specs) {
      try {
        scan.registry().find(spec);
      } catch (UsageException unknown) {
        // The engine may be in a plugin that did not load.
        String causes =
            scan.problems().stream().map(p -> "\n" + p.message()).collect(Collectors.joining());
        throw new UsageException(unknown.getMessage() + causes, unknown);
      }
    }
    var texts =
        specs.isEmpty()
            ? scan.registry().entries().keySet().stream()
            : specs.stream().map(EngineSpec::toString).distinct();
    return texts.map(text -> new EngineRef(text, scan.registry())).toList();
  }

  private static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }
}
