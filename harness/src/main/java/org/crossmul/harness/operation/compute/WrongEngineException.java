package org.crossmul.harness.operation.compute;

import org.crossmul.api.MultiplicationEngine;
import org.jspecify.annotations.Nullable;

/** There is no result, because the engine threw or gave a wrong product. */
public final class WrongEngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public WrongEngineException(
      MultiplicationEngine engine, String evidence, @Nullable Throwable cause) {
    super("the engine " + engine.id() + " is wrong: " + evidence, cause);
  }
}
