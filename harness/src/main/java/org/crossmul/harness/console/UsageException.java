package org.crossmul.harness.console;

/**
 * Bad usage, or input that the command cannot take: exit status 2. The message is one or two lines
 * that name the file and line, the cause and the remedy.
 */
public class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }
}
