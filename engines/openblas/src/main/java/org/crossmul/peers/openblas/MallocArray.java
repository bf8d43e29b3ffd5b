package org.crossmul.peers.openblas;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.crossmul.peers.support.NativeArray;

/**
 * Native doubles straight from {@code malloc}. JavaCPP's own allocator does not align them, caps
 * them at the size of the heap, and asks the system for the process's size at each allocation.
 */
final class MallocArray implements NativeArray<DoublePointer> {
  private final Pointer allocation;
  private final DoublePointer cursor;
  private final long first;

  MallocArray(long length) {
    allocation = Pointer.malloc(length * Double.BYTES + ALIGNMENT);
    if (Pointer.isNull(allocation)) {
      throw new OutOfMemoryError("no native memory for " + length + " doubles");
    }
    cursor = new DoublePointer(allocation);
    first = Math.floorMod(-allocation.address(), ALIGNMENT) / Double.BYTES;
  }

  @Override
  public DoublePointer at(long index) {
    // The offset goes in the address: memcpy would read a pointer's position as bytes.
    return new DoublePointer(allocation).getPointer(first + index);
  }

  @Override
  public void write(long index, double[] source, int from, int length) {
    cursor.position(first + index).put(source, from, length);
  }

  @Override
  public void read(long index, double[] target, int from, int length) {
    cursor.position(first + index).get(target, from, length);
  }

  @Override
  public void close() {
    Pointer.free(allocation);
    allocation.setNull();
  }
}
