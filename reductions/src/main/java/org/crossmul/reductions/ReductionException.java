package org.crossmul.reductions;

/**
 * An operation cannot take its input or its engine. The message is written for the user: it names
 * the cause and what to do, and counts rows, columns and vertices from 1.
 */
public abstract class ReductionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  protected ReductionException(String message) {
    super(message);
  }
}
