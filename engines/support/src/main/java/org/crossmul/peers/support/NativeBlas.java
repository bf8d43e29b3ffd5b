package org.crossmul.peers.support;

/**
 * A binding to a native {@code dgemm} or {@code sgemm}.
 *
 * @param <P> the binding's type of pointer
 */
public interface NativeBlas<P> {
  /**
   * Returns {@code length} numbers of the routine's type, of any value.
   *
   * @throws OutOfMemoryError if there is not enough memory
   */
  NativeArray<P> allocate(long length);

  /** Calls the library, and does nothing else. */
  void gemm(Gemm call, double alpha, P a, P b, double beta, P c);
}
