package org.crossmul.harness.io;

/** A value or size that cannot be taken. The parser that catches it adds the place in the file. */
final class BadValueException extends RuntimeException {
  private final String reason;

  BadValueException(String reason) {
    super(reason);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
