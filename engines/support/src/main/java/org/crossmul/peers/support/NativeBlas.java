package org.crossmul.peers.support;

/**
 * A binding to a native routine that multiplies.
 *
 * @param <P> the binding's type of pointer
 */
public interface NativeBlas<P> {
  /** The usual {@link #margin}: a multiple of the alignment, and wider than any tile. */
  int MARGIN = 64;

  /** Returns the routine's name. */
  String name();

  /** Returns how many guard cells lie before an operand and after it, up to {@link #MARGIN}. */
  default int margin() {
    return MARGIN;
  }

  /**
   * Returns {@code length} numbers of the routine's type, of any value, for the operand A, B or C.
   *
   * @throws OutOfMemoryError if there is not enough memory
   */
  NativeArray<P> allocate(String operand, long length);

  /** Returns the call of the library, with all that can be done beforehand done. */
  Runnable gemm(Gemm call, double alpha, P a, P b, double beta, P c);
}
