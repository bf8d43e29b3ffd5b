package org.crossmul.reports.results;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One check of an engine, over all of its cases.
 *
 * @param name a short identifier that stays the same between runs
 * @param title what is checked, as people should read it
 * @param clause the clause of the contract that it checks; empty if there is none
 * @param cases how many cases ran
 * @param message the diagnosis, or which cases were left out and why; empty if all ran and passed
 * @param failure the smallest case that fails or warns
 */
public record Check(
    String name,
    String title,
    String clause,
    Status status,
    long cases,
    String message,
    @Nullable Failure failure)
    implements Serializable {

  /** The name of the check that only an engine which declines shapes has. */
  public static final String SUPPORTS = "supports";

  /** Returns whether the check found no fault, but left out some or all of its cases. */
  public boolean leavesCasesOut() {
    return status == Status.LEFT_OUT || (status == Status.PASSED && !message.isEmpty());
  }

  /** How a check ended. */
  public enum Status {
    PASSED,
    WARNED,
    FAILED,
    LEFT_OUT
  }
}
