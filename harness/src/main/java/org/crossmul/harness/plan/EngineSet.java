package org.crossmul.harness.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crossmul.api.DefectiveEngineException;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.NumberType;
import org.crossmul.api.Spelling;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.Workers;

/** The chosen engines on the chosen JVMs, each under a name of its own within its number type. */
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
      List<Plugin> plugins,
      List<EngineSpec> specs,
      TypeChoice types,
      List<Jvm> jvms,
      int threads,
      Workers workers) {
    List<Platform> platforms = new ArrayList<>();
    List<ConfiguredEngine> engines = new ArrayList<>();
    Set<PluginScan.LoadProblem> problems = new LinkedHashSet<>();
    Set<String> platformIds = new HashSet<>();
    Map<NumberType, Set<String>> names = new EnumMap<>(NumberType.class);
    for (Jvm jvm : jvms) {
      try (Worker worker = workers.on(jvm)) {
        Platform found = Platform.of(jvm, worker);
        Platform platform = found.withId(unique(found.environment().id(), platformIds));
        platforms.add(platform);
        PluginScan scan = PluginScan.of(plugins, worker);
        problems.addAll(scan.problems());
        String suffix = jvms.size() > 1 ? " on " + platform.environment().id() : "";
        requireKnown(specs, scan);
        ServiceRegistry registry = scan.registry();
        for (EngineRef ref : select(specs, types.resolve(specs, registry), registry, registry)) {
          ConfiguredEngine engine = ConfiguredEngine.describe(ref, threads, platform, worker);
          Set<String> taken = names.computeIfAbsent(ref.type(), type -> new HashSet<>());
          engines.add(engine.named(unique(engine.name() + suffix, taken)));
        }
      }
    }
    return new EngineSet(List.copyOf(platforms), List.copyOf(engines), List.copyOf(problems));
  }

  /** Returns the number types of the engines. */
  public List<NumberType> types() {
    return engines.stream().map(ConfiguredEngine::type).distinct().sorted().toList();
  }

  private static void requireKnown(List<EngineSpec> specs, PluginScan scan) {
    List<String> ids = scan.registry().ids();
    for (EngineSpec spec : specs) {
      if (!ids.contains(spec.id())) {
        throw notFound(spec.id(), scan);
      }
    }
  }

  /**
   * The engine may be in a plugin that did not load, and is likely to be if the user named that.
   */
  private static RuntimeException notFound(String id, PluginScan scan) {
    List<PluginScan.LoadProblem> problems = scan.problems();
    String causes =
        problems.stream().map(PluginScan.LoadProblem::message).collect(Collectors.joining("\n"));
    if (problems.stream().noneMatch(PluginScan.LoadProblem::named)) {
      String unknown = Spelling.unknown("engine", id, scan.registry().ids());
      return new UsageException((unknown + "\n" + causes).strip());
    }
    String message = causes + "\nNo plugin that did load has the engine '" + id + "'.";
    return problems.stream().anyMatch(problem -> problem.named() && problem.fatal())
        ? new DefectiveEngineException(message)
        : new UsageException(message);
  }

  /**
   * Returns each engine of {@code offered} that a spec names, or else all, in those of the types
   * that it has.
   *
   * @param all the services that these engines may use
   */
  public static List<EngineRef> select(
      List<EngineSpec> specs,
      List<NumberType> types,
      ServiceRegistry offered,
      ServiceRegistry all) {
    List<EngineSpec> chosen =
        specs.isEmpty() ? offered.ids().stream().map(EngineSpec::parse).toList() : specs;
    return chosen.stream()
        .flatMap(
            spec ->
                offered.typesOf(spec.id()).stream()
                    .filter(types::contains)
                    .map(type -> new EngineRef(spec.toString(), type, all)))
        .distinct()
        .toList();
  }

  private static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }
}
