package org.crossmul.reductions;

/** An operation needs exact products, and the engine does not guarantee them. */
public final class InexactEngineException extends ReductionException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public InexactEngineException(String message) {
    super(message);
  }
}
