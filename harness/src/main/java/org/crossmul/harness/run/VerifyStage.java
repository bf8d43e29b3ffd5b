package org.crossmul.harness.run;

import java.util.List;
import org.crossmul.harness.console.ProgressBar;
import org.crossmul.harness.effort.EffortDefaults;
import org.crossmul.harness.plan.RunPlan;
import org.crossmul.harness.plan.RunPlan.VerifyJob;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** Runs a plan's verifications, a few at a time. */
final class VerifyStage {
  /** Each worker may fill a heap of a quarter of the memory. */
  private static final int MOST_AT_ONCE = 3;

  private final RunPlan plan;
  private final ResultsBuilder results;
  private final List<VerifyJob> verifyJobs;

  VerifyStage(RunPlan plan, ResultsBuilder results) {
    this.plan = plan;
    this.results = results;
    verifyJobs = plan.verifyJobs().stream().filter(job -> !results.hasVerdict(job)).toList();
  }

  double likelySeconds() {
    return verifyJobs.stream().mapToDouble(this::likelySeconds).sum();
  }

  private double likelySeconds(VerifyJob job) {
    double product = EffortDefaults.of(plan.request().effort()).verifySeconds();
    return job.operation().equals(Results.MULTIPLY) ? product : 1 + product / 4;
  }

  /** Calls {@code save} after each verdict. */
  void run(Workers workers, ProgressBar progress, Runnable save) {
    boolean parallel =
        EffortDefaults.of(plan.request().effort())
            .verifiesInParallel(verifyJobs.size(), !plan.benchmarks().isEmpty());
    int atOnce = parallel ? Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()) : 1;
    Parallel.run(verifyJobs, atOnce, job -> new RunningJob(job, progress).run(workers, save));
  }

  /** One verification under way. Whatever it shares with the others, it touches under a lock. */
  private final class RunningJob {
    private final VerifyJob job;
    private final ProgressBar progress;
    private final String subject;
    private double done;

    RunningJob(VerifyJob job, ProgressBar progress) {
      this.job = job;
      this.progress = progress;
      subject = PlanRunner.subject(job.engine(), job.operation());
    }

    void run(Workers workers, Runnable save) {
      reach(0, "");
      VerifyJobRunner.Outcome outcome =
          VerifyJobRunner.run(
              job, plan.request(), workers, check -> reach(check.done(), ": " + check.name()));
      reach(1, "");
      Verdict verdict = outcome.verdict();
      synchronized (results) {
        results.add(job.engine(), outcome);
        save.run();
        progress.line(
            "checked %s: %s (%s)"
                .formatted(
                    subject, Text.words(verdict.status()), Units.seconds(verdict.seconds())));
      }
    }

    private void reach(double share, String step) {
      synchronized (results) {
        progress.advance(likelySeconds(job) * (share - done));
        progress.doing("verifying " + subject + step);
      }
      done = share;
    }
  }
}
