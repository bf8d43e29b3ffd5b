package org.crossmul.harness.worker;

import java.io.Serializable;
import java.util.List;
import org.crossmul.reports.results.Verdict.Termination;

/** What a worker sends to the harness. */
sealed interface Message extends Serializable {
  /** Something that the running task emitted. */
  record Event(Serializable value) implements Message {}

  /** The task's result. */
  record Done(Object value) implements Message {}

  /** The task refused the user's input. */
  record Refused(String message) implements Message {}

  /** The task threw. */
  record Threw(String message, List<String> stack) implements Message {}

  /** The worker is about to end, and knows why. */
  record Ending(Termination termination) implements Message {}
}
