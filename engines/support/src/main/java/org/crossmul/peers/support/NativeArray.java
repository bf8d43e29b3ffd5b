package org.crossmul.peers.support;

/**
 * Doubles or floats in native memory. They are copied from and to a Java array of the same type.
 *
 * @param <P> the binding's type of pointer
 */
public interface NativeArray<P> extends AutoCloseable {
  /** The alignment of timed operands, in bytes: a cache line, and the widest vector. */
  int ALIGNMENT = 64;

  /** Returns a pointer to the element at {@code index}. */
  P at(long index);

  /** Copies {@code length} values, from {@code source[from]} to element {@code index} and on. */
  void write(long index, Object source, int from, int length);

  /** Copies {@code length} values, from element {@code index} to {@code target[from]} and on. */
  void read(long index, Object target, int from, int length);

  /** Frees the memory. */
  @Override
  void close();
}
