package org.crossmul.harness.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.console.Interrupts;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plan.EngineSet;
import org.crossmul.harness.plan.Planner;
import org.crossmul.harness.plan.PluginScan;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.Shard;
import org.crossmul.harness.plan.TypeChoice;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.run.PlanRunner;
import org.crossmul.harness.run.Resumption;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.Reports;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** What {@code compare}, {@code verify} and {@code bench} share: plan, run, report. */
@SuppressWarnings("NullAway.Init") // picocli injects the parent.
abstract class RunCommand implements Callable<Integer> {
  @ParentCommand Crossmul root;
  @Mixin final WorkOptions work = new WorkOptions();
  @Mixin private final OutOption out = new OutOption();
  @Mixin private final CiOptions ci = new CiOptions();

  /** Returns how to verify, if this command does. */
  Optional<Request.Verifying> verifying() {
    return Optional.empty();
  }

  /** Returns what to time, if this command does. */
  Optional<Request.Timing> timing() {
    return Optional.empty();
  }

  @Override
  public final Integer call() throws ResultsException {
    Console console = root.console();
    PlanRunner.Provenance provenance = ci.provenance(root);
    try (TempFolder temp = TempFolder.create();
        Workers workers = root.workers(temp, work.timeout())) {
      RunPlan plan = plan(temp, workers);
      Results results = run(plan, provenance, temp, workers);
      if (!results.run().completed()) {
        console.say("interrupted: what was finished is kept; add --resume to continue");
        return ExitStatus.INTERRUPTED;
      }
      return Reports.failedEngines(results).isEmpty()
          ? statusOf(plan.engineSet().problems(), work.strict)
          : ExitStatus.CHECK_FAILED;
    }
  }

  private Results run(
      RunPlan plan, PlanRunner.Provenance provenance, TempFolder temp, Workers workers)
      throws ResultsException {
    Console console = root.console();
    // Replaying a case must not overwrite the report that it came from.
    boolean printOnly = isReplay() && !out.isGiven();
    Path folder = printOnly ? temp.newFolder() : out.folder();
    Optional<Path> history = Optional.ofNullable(ci.history);
    history.ifPresent(Output::prepare);
    try (Output output = new Output(folder, OutFolder.REPORT, console)) {
      PlanRunner runner = new PlanRunner(plan, provenance);
      if (ci.resume) {
        Resumption.earlierRun(plan, folder, console::note).ifPresent(runner::resume);
      }
      plan.engineSet().problems().forEach(problem -> console.say("warning: " + problem.message()));
      Results results;
      try (Interrupts interrupts = Interrupts.calling(workers::cancel)) {
        results = runner.run(workers, console, output::save);
      }
      if (printOnly) {
        output.print(results);
      } else {
        output.publish(results, history);
      }
      return results;
    }
  }

  private boolean isReplay() {
    return verifying().flatMap(Request.Verifying::onlyCase).isPresent();
  }

  private RunPlan plan(TempFolder temp, Workers workers) {
    if (isReplay() && (ci.resume || ci.history != null)) {
      throw new UsageException(
          "one --case is no verdict to keep; leave out --history and --resume");
    }
    Shard shard = ci.shard();
    TypeChoice types = work.types();
    Request request = work.request(verifying(), timing(), temp, root);
    List<Plugin> plugins = work.plugins.all(temp, root.console()::note);
    EngineSet engineSet =
        EngineSet.of(plugins, request.engines(), types, ci.jvms(), request.mostThreads(), workers);
    return Planner.plan(request.inTypes(engineSet.types(), root.console()::note), engineSet, shard);
  }

  /**
   * A plugin that the user named and that does not load is bad input, or a failed check if it ended
   * its worker. One that merely lies beside the jar is a warning.
   */
  static int statusOf(List<PluginScan.LoadProblem> problems, boolean strict) {
    if (problems.stream().anyMatch(problem -> problem.named() ? problem.fatal() : strict)) {
      return ExitStatus.CHECK_FAILED;
    }
    return problems.stream().anyMatch(PluginScan.LoadProblem::named)
        ? ExitStatus.USAGE
        : ExitStatus.OK;
  }
}
