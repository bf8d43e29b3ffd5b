package org.crossmul.peers.openblas;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;
import org.crossmul.api.NumberType;
import org.crossmul.peers.support.NativeArray;

/**
 * Native numbers straight from {@code malloc}. JavaCPP's own allocator does not align them, caps
 * them at the size of the heap, and asks the system for the process's size at each allocation.
 */
final class MallocArray implements NativeArray<Pointer> {
  private final Pointer allocation;
  private final Pointer cursor;
  private final long first;

  MallocArray(NumberType type, long length) {
    allocation = Pointer.malloc(length * type.bytes() + ALIGNMENT);
    if (Pointer.isNull(allocation)) {
      throw new OutOfMemoryError("no native memory for " + length + " " + type + " numbers");
    }
    cursor =
        type == NumberType.FLOAT32 ? new FloatPointer(allocation) : new DoublePointer(allocation);
    first = Math.floorMod(-allocation.address(), ALIGNMENT) / type.bytes();
  }

  /** Returns a {@link DoublePointer} or a {@link FloatPointer}. */
  @Override
  public Pointer at(long index) {
    // The offset goes in the address: memcpy would read a pointer's position as bytes.
    return cursor.position(0).getPointer(first + index);
  }

  @Override
  public void write(long index, Object source, int from, int length) {
    if (cursor instanceof FloatPointer floats) {
      floats.position(first + index).put((float[]) source, from, length);
    } else {
      ((DoublePointer) cursor).position(first + index).put((double[]) source, from, length);
    }
  }

  @Override
  public void read(long index, Object target, int from, int length) {
    if (cursor instanceof FloatPointer floats) {
      floats.position(first + index).get((float[]) target, from, length);
    } else {
      ((DoublePointer) cursor).position(first + index).get((double[]) target, from, length);
    }
  }

  @Override
  public void close() {
    Pointer.free(allocation);
    allocation.setNull();
  }
}
