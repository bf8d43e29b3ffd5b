package org.crossmul.harness.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.Engines;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plan.PluginScan;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.plugins.PluginLoader;
import org.crossmul.harness.plugins.ServiceEntry;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.system.TempFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that pick one engine, to be loaded into this JVM. */
@SuppressWarnings("NullAway.Init") // picocli injects the command.
final class EngineChoice {
  /** The classical engines, fastest first. */
  private static final List<String> DEFAULTS = List.of("vector", "tiled");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--engine",
      paramLabel = "SPEC",
      description = "The engine that multiplies (default: vector, or tiled where it cannot run).")
  private @Nullable String spec;

  @Mixin private final PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The thread count (default: every processor).")
  private @Nullable Integer threads;

  private final PluginLoader loader = new PluginLoader();

  /** Returns the chosen engine, ready to multiply. The caller closes it. */
  MultiplicationEngine load() {
    if (threads != null && threads < 1) {
      throw new UsageException("--threads must be 1 or more, not " + threads);
    }
    EngineCatalog catalog = discover();
    EngineSpec chosen =
        spec == null ? fastestClassical(catalog, this::note) : EngineSpec.parse(spec);
    return load(catalog, chosen);
  }

  /** Returns the default engine, whatever the user chose. The caller closes it. */
  MultiplicationEngine loadBuiltIn() {
    EngineCatalog builtIn = Engines.catalog();
    return load(builtIn, fastestClassical(builtIn, note -> {}));
  }

  /** Throws a {@link UsageException} if {@code thrown} came of a missing library or a full disk. */
  void rejectOutsideCause(Throwable thrown) {
    Optional<String> outside = loader.outsideCause(thrown);
    if (outside.isPresent()) {
      throw new UsageException(outside.get(), thrown);
    }
  }

  private MultiplicationEngine load(EngineCatalog catalog, EngineSpec chosen) {
    return catalog.load(threads == null ? chosen : catalog.withThreads(chosen, threads));
  }

  private EngineCatalog discover() {
    ServiceRegistry registry = ServiceRegistry.EMPTY;
    // A compiled source file is in use until the JVM ends, and so is its folder.
    for (Plugin plugin : plugins.all(TempFolder.create(), this::note)) {
      for (ServiceEntry entry : loader.entries(plugin, cause -> cannotLoad(plugin, cause))) {
        String id;
        try {
          id = loader.identify(entry);
        } catch (RuntimeException | LinkageError e) {
          cannotLoad(plugin, entry.className() + ": " + ErrorText.explain(e));
          continue;
        }
        registry = registry.with(id, entry);
      }
    }
    return loader.catalog(registry);
  }

  private void cannotLoad(Plugin plugin, String cause) {
    var problem = new PluginScan.LoadProblem(plugin, cause, false);
    if (problem.named()) {
      throw new UsageException(problem.message());
    }
    note(problem.message());
  }

  private static EngineSpec fastestClassical(EngineCatalog catalog, Consumer<String> notes) {
    for (String id : DEFAULTS.stream().filter(catalog.ids()::contains).toList()) {
      try (MultiplicationEngine engine = catalog.create(id)) {
        Optional<String> reason = engine.unavailableReason();
        if (reason.isEmpty()) {
          return EngineSpec.parse(id);
        }
        notes.accept(id + " is unavailable: " + reason.get());
      }
    }
    throw new UsageException("no default engine can run here; name one with --engine");
  }

  private void note(String text) {
    command.commandLine().getErr().println("note: " + text);
  }
}
