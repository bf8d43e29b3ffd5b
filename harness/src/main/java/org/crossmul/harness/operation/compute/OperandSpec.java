package org.crossmul.harness.operation.compute;

/** One word that follows an operation's name on the command line. */
public record OperandSpec(String label, Kind kind) {
  public static final OperandSpec A = new OperandSpec("A", Kind.MATRIX_FILE);
  public static final OperandSpec B = new OperandSpec("B", Kind.MATRIX_FILE);
  public static final OperandSpec GRAPH = new OperandSpec("GRAPH", Kind.MATRIX_FILE);

  /** What the word stands for. */
  public enum Kind {
    MATRIX_FILE,
    TEXT_FILE,
    INTEGER
  }
}
