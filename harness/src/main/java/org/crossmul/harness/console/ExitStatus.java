package org.crossmul.harness.console;

/** The statuses that the program ends with. */
public final class ExitStatus {
  public static final int OK = 0;

  /** A wrong engine, an invalid scheme, a regression. */
  public static final int CHECK_FAILED = 1;

  /** Bad usage or input, or trouble with the surroundings, such as a full disk. */
  public static final int USAGE = 2;

  /** A fault of Crossmul's own. */
  public static final int FAULT = 3;

  /** Stopped by the user; the shells' convention for Ctrl-C. */
  public static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
