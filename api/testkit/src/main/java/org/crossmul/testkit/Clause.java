package org.crossmul.testkit;

/** A clause of the contract of {@link org.crossmul.api.MultiplicationEngine#multiply}. */
public enum Clause {
  /** Clause 1. */
  PRODUCT(
      1, "C <- alpha*A*B + beta*C for any m, k and n; any operand may be a block or a transpose"),
  /** Clause 2. */
  ZERO_SCALARS(2, "with beta = 0, C is never read; with alpha = 0 or k = 0, C is only scaled"),
  /** Clause 3. */
  OWN_CELLS(3, "nothing but C's cells is written, and only the operands' cells affect the result"),
  /** Clause 4. */
  ALIASING(4, "A and B may be the same or overlap; C may share their array, but no cell"),
  /** Clause 5. */
  INDEPENDENT_CALLS(
      5, "one instance may be called from several threads at once; no call affects a later one"),
  /** Clause 6. */
  ERROR_MODEL(6, "the error stays within the engine's error model"),
  /** Clause 7, which gives only a warning when it is broken. */
  NAN(7, "a NaN in A or B reaches the cells of C that depend on it, even against a zero");

  private final int number;
  private final String text;

  Clause(int number, String text) {
    this.number = number;
    this.text = text;
  }

  /** Returns the clause's number in the contract, from 1 to 7. */
  public int number() {
    return number;
  }

  /** Returns what the clause demands, in one line of ASCII. */
  public String text() {
    return text;
  }
}
