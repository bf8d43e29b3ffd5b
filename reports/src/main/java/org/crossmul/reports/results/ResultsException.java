package org.crossmul.reports.results;

import java.io.IOException;

/**
 * Results that cannot be read or combined. The message names the file, the cause and what to do.
 */
public final class ResultsException extends IOException {
  /** Creates an exception whose message is fit for the user. */
  public ResultsException(String message) {
    super(message);
  }

  ResultsException(String message, Throwable cause) {
    super(message, cause);
  }
}
