package org.crossmul.harness.worker;

/** The user stopped the run. */
public final class Cancelled extends RuntimeException {
  private static final long serialVersionUID = 1;

  Cancelled() {
    super("interrupted");
  }
}
