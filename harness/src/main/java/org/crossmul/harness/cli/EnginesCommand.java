package org.crossmul.harness.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.crossmul.api.EngineSpec;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.plan.ConfiguredEngine;
import org.crossmul.harness.plan.EngineInfo;
import org.crossmul.harness.plan.EngineListing;
import org.crossmul.harness.plan.EngineSet;
import org.crossmul.harness.plan.TypeChoice;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "engines",
    description =
        "List the engines: each one's number types, where it was found, its options and its error model.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crossmul engines",
      "  crossmul engines --plugin my-engine.jar mine",
      "  crossmul engines scheme:file=strassen.json"
    })
@SuppressWarnings("NullAway.Init") // picocli injects the parent.
final class EnginesCommand implements Callable<Integer> {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  @ParentCommand private Crossmul root;

  @Parameters(paramLabel = "SPEC", description = "The engines to show (default: all).")
  private List<String> specs = new ArrayList<>();

  @Mixin private final PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    Console console = root.console();
    List<EngineSpec> chosen =
        specs.stream().flatMap(s -> EngineSpec.parseList(s).stream()).toList();
    try (TempFolder temp = TempFolder.create();
        Workers workers = root.workers(temp, TIMEOUT)) {
      List<Plugin> found = plugins.all(temp, console::note);
      int threads = Runtime.getRuntime().availableProcessors();
      EngineSet engineSet =
          EngineSet.of(found, chosen, TypeChoice.ANY, List.of(Jvm.current()), threads, workers);
      Map<String, List<EngineInfo>> bySpec =
          engineSet.engines().stream()
              .map(ConfiguredEngine::info)
              .collect(
                  Collectors.groupingBy(
                      info -> info.engine().spec(), LinkedHashMap::new, Collectors.toList()));
      for (List<EngineInfo> infos : bySpec.values()) {
        console.out().printf("%s%n%n", Console.inert(EngineListing.of(infos)));
      }
      console.out().flush();
      engineSet.problems().forEach(problem -> console.say("warning: " + problem.message()));
      return engineSet.engines().stream().anyMatch(engine -> engine.info().defect() != null)
          ? ExitStatus.CHECK_FAILED
          : RunCommand.statusOf(engineSet.problems(), false);
    }
  }
}
