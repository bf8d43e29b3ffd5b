package org.crossmul.harness.run;

import java.time.Duration;
import java.util.Optional;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.worker.Jvm;
import org.crossmul.harness.worker.Task;
import org.crossmul.harness.worker.Worker;
import org.crossmul.harness.worker.WorkerFailure;
import org.crossmul.harness.worker.Workers;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;

/**
 * Shrinks the case that ended a worker. Each failure costs a JVM and a pass costs almost nothing,
 * so a new worker replays simpler cases from the simplest up, until one ends it too.
 */
record CrashShrinker(VerifyTask verification, Workers workers, Jvm jvm) {
  /** One for each of the three sizes, and one for the other features. */
  private static final int MOST_SEARCHES = 4;

  /** A search for a hang takes a small case for hung after this long. */
  private static final Duration SHORT_LIMIT = Duration.ofSeconds(2);

  /** This is long enough for a cold start, or to write a crash log, on a busy machine. */
  private static final Duration LONG_LIMIT = Duration.ofSeconds(10);

  /**
   * Returns the same kind of failure on a simpler case that shows it alone, or else the original.
   */
  WorkerFailure shrink(WorkerFailure original) {
    Optional<Cause> cause = causeOf(original).filter(found -> found != Cause.OUT_OF_MEMORY);
    if (cause.isEmpty()
        || original.lastCall().isEmpty()
        || verification.onlyCase() != null
        || !Results.isProduct(verification.operation())) {
      return original;
    }
    Duration limit = cause.get() == Cause.HANG ? SHORT_LIMIT : LONG_LIMIT;
    String simplest = original.lastCall();
    for (int search = 0; search < MOST_SEARCHES; search++) {
      var task = new SimplerCasesTask(verification.ref(), verification.threads(), simplest);
      Optional<WorkerFailure> again = recurrence(original, task, limit);
      if (again.isEmpty()) {
        break;
      }
      simplest = again.get().lastCall();
    }
    // In a search, earlier cases or the short limit may have caused the end.
    return simplest.equals(original.lastCall())
        ? original
        : recurrence(original, verification.replaying(simplest), LONG_LIMIT).orElse(original);
  }

  /** Runs a task in a new worker, and returns its failure if that is like the original. */
  private Optional<WorkerFailure> recurrence(WorkerFailure original, Task<?> task, Duration limit) {
    try (Worker worker = workers.on(jvm, limit)) {
      worker.call(task);
      return Optional.empty();
    } catch (WorkerFailure e) {
      boolean alike = causeOf(e).equals(causeOf(original)) && !e.lastCall().isEmpty();
      return alike ? Optional.of(e) : Optional.empty();
    } catch (UsageException refused) {
      return Optional.empty();
    }
  }

  private static Optional<Cause> causeOf(WorkerFailure failure) {
    return failure.termination().map(Termination::cause);
  }
}
