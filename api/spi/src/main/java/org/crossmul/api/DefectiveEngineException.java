package org.crossmul.api;

/**
 * The options are well formed, but describe an algorithm that does not multiply, such as a scheme
 * that fails its proof. The harness counts this as a failed check, not as bad usage.
 */
public final class DefectiveEngineException extends EngineException {
  private static final long serialVersionUID = 1;

  /** Makes one whose message, of one or more lines, says what is wrong. */
  public DefectiveEngineException(String message) {
    super(message);
  }
}
