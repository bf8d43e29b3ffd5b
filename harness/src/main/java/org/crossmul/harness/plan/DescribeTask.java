package org.crossmul.harness.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.DefectiveEngineException;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.OperationProvider;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.EngineRef;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.plugins.PluginLoader;
import org.crossmul.harness.plugins.ServiceEntry;
import org.crossmul.harness.plugins.TextbookMethod;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.WorkerContext;
import org.crossmul.reports.results.Engine;
import org.jspecify.annotations.Nullable;

/** Configures one implementation as a run would, and asks it about itself. */
record DescribeTask(EngineRef ref, int threads) implements Task<EngineInfo> {
  @Override
  public EngineInfo run(WorkerContext context) {
    return context.heartbeat().settingUp(() -> describe(context.plugins()));
  }

  private EngineInfo describe(PluginLoader plugins) {
    ServiceEntry entry = ref.entry();
    return switch (entry.service()) {
      case ENGINE, FLOAT_ENGINE -> describeEngine(plugins.catalog(ref.registry()));
      case PROVIDER -> {
        OperationProvider provider = plugins.create(entry, OperationProvider.class);
        String unavailable = provider.unavailableReason().map(ErrorText::oneLine).orElse(null);
        yield offering(
            provider.operations(),
            withoutModel(provider.description(), provider.details(), unavailable));
      }
      case TEXTBOOK -> {
        TextbookMethod method = plugins.create(entry, TextbookMethod.class);
        yield offering(method.operations(), withoutModel(method.description(), Map.of(), null));
      }
    };
  }

  private EngineInfo describeEngine(EngineCatalog catalog) {
    try (AnyEngine plain = catalog.create(ref.type(), spec().id())) {
      if (spec().options().isEmpty()
          && plain.options().stream().anyMatch(EngineOption::isRequired)) {
        Engine record = withoutModel(plain.description(), Map.of(), null);
        return new EngineInfo(record, options(plain), Set.of(), true, null);
      }
    }
    try (AnyEngine engine =
        catalog.configure(ref.type(), catalog.withThreads(ref.type(), spec(), threads))) {
      return describe(engine);
    } catch (DefectiveEngineException e) {
      return defective(new EngineInfo.Defect(String.valueOf(e.getMessage()), null));
    } catch (EngineException e) {
      if (spec().options().isEmpty()) {
        // The user gave nothing that could be at fault.
        throw e;
      }
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }

  private EngineInfo describe(AnyEngine engine) {
    Optional<String> unavailable = engine.unavailableReason();
    ErrorModel model = engine.errorModel();
    Engine record =
        new Engine(
            ErrorText.oneLine(engine.displayName().orElse(ref.spec())),
            spec().id(),
            ref.spec(),
            ref.entry().plugin().source(),
            ErrorText.oneLine(engine.description()),
            Engine.Kind.MULTIPLICATION,
            new Engine.ErrorModel(
                Engine.Bound.valueOf(model.kind().name()), ErrorText.oneLine(model.formula())),
            engine.exponent(),
            cleanDetails(engine.details()),
            engine.options().stream().anyMatch(o -> o.key().equals(EngineOption.THREADS.key())),
            unavailable.map(ErrorText::oneLine).orElse(null),
            type());
    return new EngineInfo(record, options(engine), Set.of(), false, null, Restriction.of(engine));
  }

  private EngineInfo offering(Set<String> operations, Engine record) {
    if (!spec().options().isEmpty()) {
      throw new UsageException(spec().id() + " takes no options");
    }
    return new EngineInfo(record, List.of(), Set.copyOf(operations), false, null);
  }

  /** Describes an implementation that failed before it could describe itself. */
  EngineInfo defective(EngineInfo.Defect defect) {
    return new EngineInfo(withoutModel("", Map.of(), null), List.of(), Set.of(), false, defect);
  }

  private Engine withoutModel(
      String description, Map<String, String> details, @Nullable String unavailable) {
    boolean library = !ref.entry().service().isEngine();
    return new Engine(
        ref.spec(),
        spec().id(),
        ref.spec(),
        ref.entry().plugin().source(),
        ErrorText.oneLine(description),
        library ? Engine.Kind.LIBRARY : Engine.Kind.MULTIPLICATION,
        null,
        null,
        cleanDetails(details),
        library,
        unavailable,
        type());
  }

  private static List<EngineInfo.Option> options(AnyEngine engine) {
    return engine.options().stream()
        .map(
            option ->
                new EngineInfo.Option(
                    option.key(),
                    option.defaultValue().map(ErrorText::oneLine).orElse(null),
                    ErrorText.oneLine(option.description())))
        .toList();
  }

  /** A plugin that the user named also gets its checksum, to tell its builds apart. */
  private Map<String, String> cleanDetails(Map<String, String> details) {
    Map<String, String> clean = new LinkedHashMap<>();
    details.forEach((key, value) -> clean.put(ErrorText.oneLine(key), ErrorText.oneLine(value)));
    Plugin plugin = ref.entry().plugin();
    if (plugin.origin() == Plugin.Origin.NAMED) {
      clean.put("checksum", plugin.checksum());
    }
    return clean;
  }

  private EngineSpec spec() {
    return EngineSpec.parse(ref.spec());
  }

  private Engine.Type type() {
    return Engine.Type.valueOf(ref.type().name());
  }
}
