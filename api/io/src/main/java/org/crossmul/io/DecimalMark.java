package org.crossmul.io;

/** What precedes the fraction of a number. The other mark may then group its thousands. */
public enum DecimalMark {
  /** 1,234.5 */
  POINT,
  /** 1.234,5 */
  COMMA
}
