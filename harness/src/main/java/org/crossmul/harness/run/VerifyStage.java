package org.crossmul.harness.run;

import java.util.List;
import java.util.Locale;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.operations.Verification;
import org.crossmul.harness.plan.Plan;
import org.crossmul.harness.plan.Plan.Exam;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Verdict;

/** Runs a plan's verifications, one after another. */
final class VerifyStage {
  private final Plan plan;
  private final Ledger ledger;
  private final List<Exam> exams;

  VerifyStage(Plan plan, Ledger ledger) {
    this.plan = plan;
    this.ledger = ledger;
    exams = plan.exams().stream().filter(exam -> !ledger.hasVerdict(exam)).toList();
  }

  double likelySeconds() {
    return exams.stream().mapToDouble(this::likelySeconds).sum();
  }

  private double likelySeconds(Exam exam) {
    double product =
        switch (plan.request().effort()) {
          case QUICK -> 2;
          case DEFAULT -> 8;
          case THOROUGH -> 40;
        };
    return exam.operation().equals(Results.MULTIPLY) ? product : 1 + product / 4;
  }

  /** Calls {@code save} after each verdict. */
  void run(Workers workers, Progress progress, Runnable save) {
    for (Exam exam : exams) {
      String subject = Sweep.subject(exam.entrant(), exam.operation());
      double[] done = {0};
      progress.doing("verifying " + subject);
      Examination.Outcome outcome =
          Examination.run(
              exam,
              plan.request(),
              workers,
              (Verification.Started check) -> {
                progress.advance(likelySeconds(exam) * (check.done() - done[0]));
                done[0] = check.done();
                progress.doing("verifying " + subject + ": " + check.name());
              });
      progress.advance(likelySeconds(exam) * (1 - done[0]));
      ledger.add(exam.entrant(), outcome);
      save.run();
      Verdict verdict = outcome.verdict();
      String status = verdict.status().name().toLowerCase(Locale.ROOT);
      progress.line(
          String.format(
              Locale.ROOT, "checked %s: %s (%.1f s)", subject, status, verdict.seconds()));
    }
  }
}
