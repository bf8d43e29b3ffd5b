package org.crossmul.harness.run;

import java.util.List;
import org.crossmul.harness.console.Progress;
import org.crossmul.harness.plan.Plan;
import org.crossmul.harness.plan.Plan.Exam;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Verdict;
import org.crossmul.reports.text.Text;
import org.crossmul.reports.text.Units;

/** Runs a plan's verifications, a few at a time. */
final class VerifyStage {
  /** Each worker may fill a heap of a quarter of the memory. */
  private static final int MOST_AT_ONCE = 3;

  private static final int FEW = 2;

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
          case DEFAULT -> 15;
          case THOROUGH -> 40;
        };
    return exam.operation().equals(Results.MULTIPLY) ? product : 1 + product / 4;
  }

  /** Calls {@code save} after each verdict. */
  void run(Workers workers, Progress progress, Runnable save) {
    int atOnce =
        isInAHurry() ? Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()) : 1;
    Together.run(exams, atOnce, exam -> new Sitting(exam, progress).run(workers, save));
  }

  /**
   * An engine that has all the cores gets through more cases, and a race has its best chance to
   * show. Only a quick run, or one with several engines and their timing still ahead, gives that
   * up.
   */
  private boolean isInAHurry() {
    return switch (plan.request().effort()) {
      case QUICK -> true;
      case DEFAULT -> !plan.cells().isEmpty() && exams.size() > FEW;
      case THOROUGH -> false;
    };
  }

  /** One verification under way. Whatever it shares with the others, it touches under a lock. */
  private final class Sitting {
    private final Exam exam;
    private final Progress progress;
    private final String subject;
    private double done;

    Sitting(Exam exam, Progress progress) {
      this.exam = exam;
      this.progress = progress;
      subject = Sweep.subject(exam.entrant(), exam.operation());
    }

    void run(Workers workers, Runnable save) {
      reach(0, "");
      Examination.Outcome outcome =
          Examination.run(
              exam, plan.request(), workers, check -> reach(check.done(), ": " + check.name()));
      reach(1, "");
      Verdict verdict = outcome.verdict();
      synchronized (ledger) {
        ledger.add(exam.entrant(), outcome);
        save.run();
        progress.line(
            "checked %s: %s (%s)"
                .formatted(
                    subject, Text.words(verdict.status()), Units.seconds(verdict.seconds())));
      }
    }

    private void reach(double share, String step) {
      synchronized (ledger) {
        progress.advance(likelySeconds(exam) * (share - done));
        progress.doing("verifying " + subject + step);
      }
      done = share;
    }
  }
}
