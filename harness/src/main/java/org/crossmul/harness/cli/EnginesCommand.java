package org.crossmul.harness.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crossmul.api.EngineSpec;
import org.crossmul.harness.ExitStatus;
import org.crossmul.harness.Scratch;
import org.crossmul.harness.console.Terminal;
import org.crossmul.harness.discovery.Plugin;
import org.crossmul.harness.options.PluginOptions;
import org.crossmul.harness.roster.Entrant;
import org.crossmul.harness.roster.Listing;
import org.crossmul.harness.roster.Roster;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "engines",
    description = "List the engines: where each was found, its options and its error model.",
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
    Terminal terminal = root.terminal();
    List<EngineSpec> chosen =
        specs.stream().flatMap(s -> EngineSpec.parseList(s).stream()).toList();
    try (Scratch scratch = Scratch.create();
        Workers workers = root.workers(scratch, TIMEOUT)) {
      List<Plugin> found = plugins.all(scratch, terminal::note);
      int threads = Runtime.getRuntime().availableProcessors();
      Roster roster = Roster.of(found, chosen, List.of(Jvm.current()), threads, workers);
      for (Entrant entrant : roster.entrants()) {
        terminal.out().printf("%s%n%n", Terminal.inert(Listing.of(entrant.profile())));
      }
      terminal.out().flush();
      roster.problems().forEach(problem -> terminal.say("warning: " + problem.message()));
      return roster.entrants().stream().anyMatch(entrant -> entrant.profile().defect() != null)
          ? ExitStatus.CHECK_FAILED
          : SweepCommand.statusOf(roster.problems(), false);
    }
  }
}
