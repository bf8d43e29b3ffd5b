package org.crossmul.harness.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crossmul.harness.ExitStatus;
import org.crossmul.harness.Scratch;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.console.Interrupts;
import org.crossmul.harness.console.Terminal;
import org.crossmul.harness.discovery.Plugin;
import org.crossmul.harness.plan.Plan;
import org.crossmul.harness.plan.Planner;
import org.crossmul.harness.plan.Request;
import org.crossmul.harness.plan.Shard;
import org.crossmul.harness.roster.Roster;
import org.crossmul.harness.roster.Survey;
import org.crossmul.harness.run.Resumption;
import org.crossmul.harness.run.Sweep;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.Reports;
import org.crossmul.reports.results.Results;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** What {@code compare}, {@code verify} and {@code bench} share: plan, run, report. */
@SuppressWarnings("NullAway.Init") // picocli injects the parent.
abstract class SweepCommand implements Callable<Integer> {
  @ParentCommand Crossmul root;
  @Mixin final WorkOptions work = new WorkOptions();
  @Mixin private final OutOption out = new OutOption();
  @Mixin private final CiOptions ci = new CiOptions();

  abstract Optional<Request.Verifying> verifying();

  abstract Optional<Request.Timing> timing();

  @Override
  public final Integer call() {
    Terminal terminal = root.terminal();
    Sweep.Provenance provenance = ci.provenance(root);
    try (Scratch scratch = Scratch.create();
        Workers workers = root.workers(scratch, work.timeout())) {
      Plan plan = plan(scratch, workers);
      Sweep sweep = new Sweep(plan, provenance);
      if (ci.resume) {
        Resumption.earlierRun(plan, out.folder(), terminal::note).ifPresent(sweep::resume);
      }
      // Replaying a case must not overwrite the report that it came from.
      Path folder = isReplay() && !out.isGiven() ? scratch.newFolder() : out.folder();
      Output output = Output.open(folder, Optional.ofNullable(ci.history), terminal);
      plan.roster().problems().forEach(problem -> terminal.say("warning: " + problem.message()));
      Results results;
      try (Interrupts interrupts = Interrupts.calling(workers::cancel)) {
        results = sweep.run(workers, terminal, output::save);
      }
      if (isReplay() && !out.isGiven()) {
        output.print(results);
      } else {
        output.publish(results);
      }
      if (!results.run().completed()) {
        terminal.say("interrupted: what was finished is kept; add --resume to continue");
        return ExitStatus.INTERRUPTED;
      }
      return Reports.failedEngines(results).isEmpty()
          ? statusOf(plan.roster().problems(), work.strict)
          : ExitStatus.CHECK_FAILED;
    }
  }

  private boolean isReplay() {
    return verifying().flatMap(Request.Verifying::onlyCase).isPresent();
  }

  private Plan plan(Scratch scratch, Workers workers) {
    if (isReplay() && (ci.resume || ci.history != null)) {
      throw new UsageException(
          "one --case is no verdict to keep; leave out --history and --resume");
    }
    Shard shard = ci.shard();
    Request request = work.request(verifying(), timing(), scratch, root);
    List<Plugin> plugins = work.plugins.all(scratch, root.terminal()::note);
    Roster roster =
        Roster.of(plugins, request.engines(), ci.jvms(), request.mostThreads(), workers);
    return Planner.plan(request, roster, shard);
  }

  /**
   * A plugin that the user named and that does not load is bad input, or a failed check if it ended
   * its worker. One that merely lies beside the jar is a warning.
   */
  static int statusOf(List<Survey.Problem> problems, boolean strict) {
    if (problems.stream().anyMatch(problem -> problem.named() ? problem.fatal() : strict)) {
      return ExitStatus.CHECK_FAILED;
    }
    return problems.stream().anyMatch(Survey.Problem::named) ? ExitStatus.USAGE : ExitStatus.OK;
  }
}
