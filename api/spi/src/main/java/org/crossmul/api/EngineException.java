package org.crossmul.api;

/**
 * An engine cannot be loaded as requested: it is unknown, unavailable here, or given an option that
 * it cannot take. The message is written for the user, and names the cause and what to do.
 */
public class EngineException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public EngineException(String message) {
    super(message);
  }

  /** Makes one with a message for the user and the failure behind it. */
  public EngineException(String message, Throwable cause) {
    super(message, cause);
  }
}
