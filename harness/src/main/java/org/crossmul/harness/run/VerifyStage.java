package org.crossmul.harness.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.operation.VerifyContext;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.VerifyJob;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** Runs a plan's verifications, a few at a time. */
final class VerifyStage {
  /** Each worker may fill a heap of a quarter of the memory. */
  private static final int MOST_AT_ONCE = 3;

  private final RunContext run;

  /** The share of each job that is done. Its lock also guards the results and the progress bar. */
  private final Map<VerifyJob, Double> done = new HashMap<>();

  VerifyStage(RunContext run) {
    this.run = run;
  }

  private static List<VerifyJob> jobsLeft(RunPlan plan, ResultsBuilder builder) {
    return plan.verifyJobs().stream().filter(job -> !builder.hasVerdict(job)).toList();
  }

  static double likelySeconds(RunPlan plan, ResultsBuilder builder) {
    return jobsLeft(plan, builder).stream().mapToDouble(job -> likelySeconds(plan, job)).sum();
  }

  private static double likelySeconds(RunPlan plan, VerifyJob job) {
    double product = EffortDefaults.of(plan.request().effort()).verifySeconds();
    return Results.isProduct(job.operation()) ? product : 1 + product / 4;
  }

  /** Runs the jobs that have no verdict yet, and saves the results after each. */
  void run() {
    List<VerifyJob> jobs = jobsLeft(run.plan(), run.builder());
    boolean parallel =
        EffortDefaults.of(run.plan().request().effort())
            .verifiesInParallel(jobs.size(), !run.plan().benchmarks().isEmpty());
    int atOnce = parallel ? Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()) : 1;
    Parallel.run(jobs, atOnce, this::verify);
  }

  private void verify(VerifyJob job) {
    String subject = PlanRunner.subject(job.engine(), job.operation());
    showProgress(job, 0, subject);
    Consumer<VerifyContext.Started> started =
        check -> showProgress(job, check.done(), subject + ": " + check.name());
    var outcome = new VerifyJobRunner(job, run.plan().request(), started).run(run.workers());
    showProgress(job, 1, subject);
    String status = Text.words(outcome.verdict().status());
    String time = Units.seconds(outcome.verdict().seconds());
    synchronized (done) {
      run.builder().add(job.engine(), outcome);
      run.save();
      run.progress().line("checked %s: %s (%s)".formatted(subject, status, time));
    }
  }

  private void showProgress(VerifyJob job, double share, String step) {
    synchronized (done) {
      run.progress()
          .advance(likelySeconds(run.plan(), job) * (share - done.getOrDefault(job, 0.0)));
      run.progress().doing("verifying " + step);
      done.put(job, share);
    }
  }
}
