package org.crossmul.reports.document;

/**
 * What a piece of text means to the reader. Its words must say the same, for those without colour.
 */
public enum Tone {
  PLAIN,
  /** Of less interest than what surrounds it. */
  MUTED,
  GOOD,
  WARNING,
  BAD,
  /** The winner in a row or column. */
  BEST
}
