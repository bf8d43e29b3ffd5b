package org.crossmul.harness.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.crossmul.api.NumberType;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.console.Interrupts;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.gate.BuildGate;
import org.crossmul.harness.gate.BuildLoader;
import org.crossmul.harness.gate.Decision;
import org.crossmul.harness.gate.ResultsGate;
import org.crossmul.harness.gate.Thresholds;
import org.crossmul.harness.kernels.NativePlugins;
import org.crossmul.harness.plan.EngineSet;
import org.crossmul.harness.plan.PluginScan;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.TypeChoice;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.system.FileErrors;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.results.Run.Revision;
import org.crossmul.reports.results.Shape;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
    name = "gate",
    description = "Fail if NEW is wrong, less accurate, gone, or slower than BASE beyond doubt.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  crossmul gate main.jar branch.jar --sizes 256,1024",
      "  crossmul gate main.jar branch.jar --threshold 5%% --threshold inverse=20%% --ops multiply,inverse",
      "  crossmul gate yesterday/results.json today/results.json"
    })
@SuppressWarnings("NullAway.Init") // picocli injects the parent and the parameters.
final class GateCommand implements Callable<Integer> {
  private static final Shape DEFAULT_SIZE = Shape.square(256);
  private static final List<String> RESULT_FILE_OPTIONS =
      List.of("--threshold", "--strict", "--out", "--verbose");

  @ParentCommand private Crossmul root;
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "BASE",
      description = "A plugin, or a results.json or its folder.")
  private Path base;

  @Parameters(index = "1", paramLabel = "NEW", description = "Another of the same kind.")
  private Path next;

  @Option(
      names = "--threshold",
      paramLabel = "[WHAT=]PERCENT",
      description =
          "The slowdown that counts (default: 10%%); repeatable. WHAT is an engine, an operation, or engine/operation.")
  private List<String> thresholds = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description =
          "When to stop timing benchmark cases that are still unclear (default: 30, and 15 for each further case).")
  private @Nullable Integer budget;

  @Mixin private final SizeOptions sizes = new SizeOptions();
  @Mixin private final WorkOptions work = new WorkOptions();
  @Mixin private final OutOption out = new OutOption();

  @Override
  public Integer call() throws ResultsException {
    Thresholds limits = Thresholds.parse(thresholds);
    if (isResults(base) != isResults(next)) {
      throw new UsageException(
          base + " and " + next + " must both be result files, or both be plugins");
    }
    Decision decision = isResults(base) ? compareFiles(limits) : compareBuilds(limits);
    return decision.passed() ? ExitStatus.OK : ExitStatus.CHECK_FAILED;
  }

  private static boolean isResults(Path path) {
    if (!Files.exists(path)) {
      throw new UsageException(path + ": no such file; give a plugin or a results.json");
    }
    String name = path.toString().toLowerCase(Locale.ROOT);
    return Files.isDirectory(path)
        ? Files.exists(path.resolve(ResultsFile.NAME))
        : !name.endsWith(".jar") && !name.endsWith(".java") && !NativePlugins.accepts(path);
  }

  private Decision compareFiles(Thresholds limits) throws ResultsException {
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      if (!RESULT_FILE_OPTIONS.contains(option.longestName())) {
        throw new UsageException(option.longestName() + " applies to a gate on two plugins only");
      }
    }
    Decision decision =
        ResultsGate.compare(ResultsFile.read(base), ResultsFile.read(next), limits, work.strict);
    try (Output output = new Output(out.folder(), OutFolder.GATE, root.console())) {
      output.publish(decision);
    }
    return decision;
  }

  private Decision compareBuilds(Thresholds limits) {
    if (budget != null && budget < 1) {
      throw new UsageException("--budget must be 1 second or more, not " + budget);
    }
    Console console = root.console();
    try (TempFolder temp = TempFolder.create();
        Workers workers = root.workers(temp, work.timeout())) {
      TypeChoice types = work.types();
      Request request = request(temp);
      List<Plugin> others = work.plugins.besideBuilds(temp, console::note);
      List<List<Plugin>> plugins =
          Stream.of(base, next)
              .map(path -> work.plugins.ofBuild(path, temp, console::note))
              .toList();
      if (NativePlugins.accepts(base) && NativePlugins.accepts(next)) {
        // Two files of native code are builds of one engine, whatever they are called.
        NativePlugins.nameAfter(next, plugins.get(0).get(0).classPath());
      }
      List<EngineSet> builds = BuildLoader.load(plugins, others, request, types, workers);
      requireClasses(builds.get(1));
      List<NumberType> used =
          builds.stream().flatMap(build -> build.types().stream()).distinct().sorted().toList();
      BuildGate gate =
          new BuildGate(request.inTypes(used, console::note), builds.get(0), builds.get(1), limits);
      return run(gate, workers);
    }
  }

  private Decision run(BuildGate gate, Workers workers) {
    List<String> files = Stream.concat(OutFolder.GATE.stream(), OutFolder.REPORT.stream()).toList();
    try (Output output = new Output(out.folder(), files, root.console())) {
      BuildGate.GateResult outcome;
      try (Interrupts interrupts = Interrupts.calling(workers::cancel)) {
        outcome =
            gate.run(
                Optional.ofNullable(budget).map(Duration::ofSeconds),
                root.provenance(new Revision(null, null, null)),
                workers,
                root.console());
      }
      output.publish(outcome.decision(), outcome.results());
      return outcome.decision();
    }
  }

  /** A new build that does not load fails the gate, unless it only lacks a library or space. */
  private static void requireClasses(EngineSet build) {
    for (PluginScan.LoadProblem problem : build.problems()) {
      if (ErrorText.isOfMissingLibrary(problem.cause())
          || FileErrors.fullDisk(problem.cause()).isPresent()) {
        throw new UsageException(problem.message());
      }
    }
  }

  private Request request(TempFolder temp) {
    Request.Timing timing = sizes.timing(Optional.empty(), Optional.empty(), work.seed(), false);
    if (timing.sizes().isEmpty() && !work.hasMatrices()) {
      timing = timing.withSizes(List.of(DEFAULT_SIZE));
    }
    var verifying = work.verifying(Optional.empty(), root, "--plugin", next.toString());
    return work.request(Optional.of(verifying), Optional.of(timing), temp, root);
  }
}
