package org.crossmul.harness.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crossmul.harness.discovery.Offer;
import org.crossmul.harness.discovery.Plugin;
import org.crossmul.harness.discovery.Registry;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.reports.results.LoadFailure;

/** What the plugins offer, and what of it cannot be loaded. */
public record Survey(Registry registry, List<Problem> problems) {
  /**
   * A plugin, or one of its classes, that cannot be loaded.
   *
   * @param fatal whether it hung or ended its worker
   */
  public record Problem(Plugin plugin, String cause, boolean fatal) {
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
  public static Survey of(List<Plugin> plugins, Worker worker) {
    Registry registry = Registry.EMPTY;
    List<Problem> problems = new ArrayList<>();
    for (Plugin plugin : plugins) {
      for (Offer offer : offers(plugin, worker, problems)) {
        try {
          registry = registry.with(worker.call(new Identify(offer)), offer);
        } catch (WorkerFailure e) {
          problems.add(problem(plugin, offer.className() + ": ", e));
        }
      }
    }
    return new Survey(registry, List.copyOf(problems));
  }

  /** Returns this survey with the other's engines added, in place of any with the same id. */
  public Survey overriddenBy(Survey other) {
    Registry merged = registry;
    for (var entry : other.registry.offers().entrySet()) {
      merged = merged.replacing(entry.getKey(), entry.getValue());
    }
    return new Survey(merged, Stream.concat(problems.stream(), other.problems.stream()).toList());
  }

  private static List<Offer> offers(Plugin plugin, Worker worker, List<Problem> problems) {
    try {
      return worker.call(
          new ListOffers(plugin),
          cause -> problems.add(new Problem(plugin, cause.toString(), false)));
    } catch (WorkerFailure e) {
      problems.add(problem(plugin, "", e));
      return List.of();
    }
  }

  private static Problem problem(Plugin plugin, String subject, WorkerFailure failure) {
    return new Problem(plugin, subject + failure.reason(), failure.termination().isPresent());
  }

  private record ListOffers(Plugin plugin) implements Task<List<Offer>> {
    @Override
    public List<Offer> run(WorkerContext context) {
      return context.plugins().offers(plugin, context::emit);
    }
  }

  private record Identify(Offer offer) implements Task<String> {
    @Override
    public String run(WorkerContext context) {
      return context.heartbeat().settingUp(() -> context.plugins().identify(offer));
    }
  }
}
