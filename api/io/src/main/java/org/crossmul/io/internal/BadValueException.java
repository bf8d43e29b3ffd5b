package org.crossmul.io.internal;

/** A value or size that cannot be taken. The parser that catches it adds the place in the file. */
public final class BadValueException extends RuntimeException {
  private final String reason;

  public BadValueException(String reason) {
    super(reason);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
