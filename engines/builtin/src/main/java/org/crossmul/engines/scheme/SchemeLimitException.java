package org.crossmul.engines.scheme;

/** A scheme passes a limit, at a point where its file is not known. */
final class SchemeLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SchemeLimitException(String message) {
    super(message);
  }
}
