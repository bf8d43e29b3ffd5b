package org.crossmul.reports.document;

/**
 * What a piece of text means to the reader. The words must say it too, for readers who see no
 * colour.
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
