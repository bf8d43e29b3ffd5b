package org.crossmul.peers.support;

/**
 * A binding to a native {@code dgemm}.
 *
 * @param <P> the binding's type of pointer
 */
public interface NativeBlas<P> {
  /**
   * Returns {@code length} doubles of any value.
   *
   * @throws OutOfMemoryError if there is not enough memory
   */
  NativeArray<P> allocate(long length);

  /** Calls the library, and does nothing else. */
  void dgemm(Gemm call, double alpha, P a, P b, double beta, P c);
}
