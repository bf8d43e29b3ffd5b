package org.crossmul.harness.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.plugins.PluginCompiler;
import org.crossmul.harness.plugins.ServiceEntry;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.reports.results.LoadFailure;
import org.jspecify.annotations.Nullable;

/** The services that the plugins offer, and the problems in loading them. */
public record PluginScan(ServiceRegistry registry, List<LoadProblem> problems) {
  /**
   * A plugin, or one of its classes, that cannot be loaded.
   *
   * @param fatal whether it hung or ended its worker
   */
  public record LoadProblem(Plugin plugin, String cause, boolean fatal) {
    public LoadFailure toRecord() {
      return new LoadFailure(plugin.source(), cause);
    }

    public boolean named() {
      return plugin.origin() == Plugin.Origin.NAMED;
    }

    public String message() {
      return "cannot load " + plugin.source() + ": " + cause;
    }
  }

  /** Asks each plugin for its ids in {@code worker}. Two with one id are a usage error. */
  public static PluginScan of(List<Plugin> plugins, Worker worker) {
    ServiceRegistry registry = ServiceRegistry.EMPTY;
    List<LoadProblem> problems = new ArrayList<>();
    for (Plugin plugin : plugins) {
      for (ServiceEntry entry : entries(plugin, worker, problems)) {
        try {
          Identity found = worker.call(new Identify(entry));
          if (found.id() != null) {
            registry = registry.with(found.id(), entry);
          } else {
            problems.add(
                new LoadProblem(plugin, entry.className() + ": " + found.problem(), false));
          }
        } catch (WorkerFailure e) {
          problems.add(problem(plugin, entry.className() + ": ", e));
        }
      }
    }
    return new PluginScan(registry, List.copyOf(problems));
  }

  private static List<ServiceEntry> entries(
      Plugin plugin, Worker worker, List<LoadProblem> problems) {
    try {
      // The JVM that will run the sources compiles them, unless it is only a JRE.
      boolean leftToWorker = plugin.sources().isEmpty() || worker.call(new HasCompiler());
      return worker.call(
          new ListEntries(leftToWorker ? plugin : PluginCompiler.compile(plugin)),
          cause -> problems.add(new LoadProblem(plugin, cause.toString(), false)));
    } catch (WorkerFailure e) {
      problems.add(problem(plugin, "", e));
      return List.of();
    }
  }

  private static LoadProblem problem(Plugin plugin, String subject, WorkerFailure failure) {
    return new LoadProblem(plugin, subject + failure.reason(), failure.termination().isPresent());
  }

  private record HasCompiler() implements Task<Boolean> {
    @Override
    public Boolean run(WorkerContext context) {
      return PluginCompiler.isAvailable();
    }
  }

  private record ListEntries(Plugin plugin) implements Task<List<ServiceEntry>> {
    @Override
    public List<ServiceEntry> run(WorkerContext context) {
      return context.plugins().entries(plugin, context::emit);
    }
  }

  /** A service's id, or else why it cannot tell. */
  private record Identity(@Nullable String id, String problem) implements Serializable {}

  private record Identify(ServiceEntry entry) implements Task<Identity> {
    @Override
    public Identity run(WorkerContext context) {
      try {
        return new Identity(
            context.heartbeat().settingUp(() -> context.plugins().identify(entry)), "");
      } catch (RuntimeException | LinkageError e) {
        // If it were thrown, a missing library would end the run. Here the other plugins can go on.
        return new Identity(null, ErrorText.explain(e));
      }
    }
  }
}
