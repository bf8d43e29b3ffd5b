package org.crossmul.harness.roster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crossmul.api.DefectiveEngineException;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.OperationProvider;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.discovery.Causes;
import org.crossmul.harness.discovery.Offer;
import org.crossmul.harness.discovery.Plugin;
import org.crossmul.harness.discovery.PluginLoader;
import org.crossmul.harness.discovery.Service;
import org.crossmul.harness.operations.Selection;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.reports.results.Engine;
import org.jspecify.annotations.Nullable;

/** Configures one contender as a run would, and asks it about itself. */
record DescribeTask(Selection selection, int threads) implements Task<Profile> {
  @Override
  public Profile run(WorkerContext context) {
    return context.heartbeat().settingUp(() -> describe(context.plugins()));
  }

  private Profile describe(PluginLoader plugins) {
    Offer offer = selection.offer();
    if (offer.service() == Service.OPERATIONS) {
      return describe(plugins.create(offer, OperationProvider.class));
    }
    EngineCatalog catalog = plugins.catalog(selection.registry());
    try (MultiplicationEngine plain = catalog.create(spec().id())) {
      if (spec().options().isEmpty()
          && plain.options().stream().anyMatch(EngineOption::isRequired)) {
        return describeIncomplete(plain);
      }
    }
    try (MultiplicationEngine engine = catalog.configure(catalog.withThreads(spec(), threads))) {
      return describe(engine);
    } catch (DefectiveEngineException e) {
      return defective(new Profile.Defect(String.valueOf(e.getMessage()), null));
    } catch (EngineException e) {
      if (spec().options().isEmpty()) {
        // The user gave nothing that could be at fault.
        throw e;
      }
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }

  private Profile describe(MultiplicationEngine engine) {
    Optional<String> unavailable = engine.unavailableReason();
    ErrorModel model = engine.errorModel();
    Engine record =
        new Engine(
            Causes.oneLine(engine.displayName().orElse(selection.spec())),
            spec().id(),
            selection.spec(),
            selection.offer().plugin().source(),
            Causes.oneLine(engine.description()),
            Engine.Kind.MULTIPLICATION,
            new Engine.ErrorModel(
                Engine.Bound.valueOf(model.kind().name()), Causes.oneLine(model.formula())),
            engine.exponent(),
            lines(engine.details()),
            engine.options().stream().anyMatch(o -> o.key().equals(EngineOption.THREADS.key())),
            unavailable.map(Causes::oneLine).orElse(null));
    return new Profile(record, options(engine), Set.of(), false, null);
  }

  private Profile describeIncomplete(MultiplicationEngine engine) {
    Engine record = withoutModel(engine.description(), Map.of(), null);
    return new Profile(record, options(engine), Set.of(), true, null);
  }

  private Profile describe(OperationProvider provider) {
    if (!spec().options().isEmpty()) {
      throw new UsageException(spec().id() + " takes no options");
    }
    String unavailable = provider.unavailableReason().map(Causes::oneLine).orElse(null);
    Engine record = withoutModel(provider.description(), provider.details(), unavailable);
    return new Profile(record, List.of(), Set.copyOf(provider.operations()), false, null);
  }

  /** The profile of a contender that could not give its own. */
  Profile defective(Profile.Defect defect) {
    return new Profile(withoutModel("", Map.of(), null), List.of(), Set.of(), false, defect);
  }

  private Engine withoutModel(
      String description, Map<String, String> details, @Nullable String unavailable) {
    boolean library = selection.offer().service() == Service.OPERATIONS;
    return new Engine(
        selection.spec(),
        spec().id(),
        selection.spec(),
        selection.offer().plugin().source(),
        Causes.oneLine(description),
        library ? Engine.Kind.LIBRARY : Engine.Kind.MULTIPLICATION,
        null,
        null,
        lines(details),
        library,
        unavailable);
  }

  private static List<Profile.Option> options(MultiplicationEngine engine) {
    return engine.options().stream()
        .map(
            option ->
                new Profile.Option(
                    option.key(),
                    option.defaultValue().map(Causes::oneLine).orElse(null),
                    Causes.oneLine(option.description())))
        .toList();
  }

  /** A plugin that the user named also gets its checksum, to tell its builds apart. */
  private Map<String, String> lines(Map<String, String> details) {
    Map<String, String> lines = new LinkedHashMap<>();
    details.forEach((key, value) -> lines.put(Causes.oneLine(key), Causes.oneLine(value)));
    Plugin plugin = selection.offer().plugin();
    if (plugin.origin() == Plugin.Origin.NAMED) {
      lines.put("checksum", plugin.checksum());
    }
    return lines;
  }

  private EngineSpec spec() {
    return EngineSpec.parse(selection.spec());
  }
}
