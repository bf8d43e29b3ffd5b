package org.crossmul.harness.worker;

import java.util.List;
import java.util.Optional;
import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;
import org.jspecify.annotations.Nullable;

/** A task threw, or its worker ended before it was done. */
public final class WorkerFailure extends Exception {
  private static final long serialVersionUID = 1;

  private final @Nullable Termination termination;
  private final List<String> stack;
  private final String lastCall;

  WorkerFailure(Termination termination, String lastCall) {
    super(verb(termination.cause()) + ": " + termination.message());
    this.termination = termination;
    this.stack = List.of();
    this.lastCall = lastCall;
  }

  WorkerFailure(Message.Threw threw, String lastCall) {
    super(threw.message());
    this.termination = null;
    this.stack = threw.stack();
    this.lastCall = lastCall;
  }

  private static String verb(Cause cause) {
    return switch (cause) {
      case HANG -> "hung";
      case CRASH -> "crashed its JVM";
      case EXIT -> "made its JVM exit";
      case OUT_OF_MEMORY -> "ran out of memory";
    };
  }

  /** Returns what happened, as one line. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** Returns what ended the worker; empty if the task threw. */
  public Optional<Termination> termination() {
    return Optional.ofNullable(termination);
  }

  /** Returns the frames of what the task threw. */
  public List<String> stack() {
    return stack;
  }

  /** Returns the label of the latest call that the {@link Heartbeat} announced; may be empty. */
  public String lastCall() {
    return lastCall;
  }
}
