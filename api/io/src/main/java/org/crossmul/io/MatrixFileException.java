package org.crossmul.io;

/** A file cannot be read or written. The message names the place, the cause and the remedy. */
public final class MatrixFileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message for the user. */
  public MatrixFileException(String message) {
    super(message);
  }
}
