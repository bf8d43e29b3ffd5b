package org.crossmul.reductions.grammar;

import org.crossmul.reductions.ReductionException;

/** A text is not a grammar. The message names the line, the cause and what to do. */
public final class GrammarException extends ReductionException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final String reason;

  GrammarException(int line, String reason) {
    super("line " + line + ": " + reason);
    this.line = line;
    this.reason = reason;
  }

  /** Returns the line of the error, counted from 1. */
  public int line() {
    return line;
  }

  /** Returns the message without its line. */
  public String reason() {
    return reason;
  }
}
