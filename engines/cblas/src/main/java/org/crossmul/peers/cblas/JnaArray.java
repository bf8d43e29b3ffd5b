package org.crossmul.peers.cblas;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import org.crossmul.api.NumberType;
import org.crossmul.peers.support.NativeArray;

/** Native numbers behind a JNA pointer. */
final class JnaArray implements NativeArray<Pointer> {
  private final int bytes;
  private final Pointer first;
  private final Runnable release;
  private boolean closed;

  JnaArray(NumberType type, Pointer first, Runnable release) {
    bytes = type.bytes();
    this.first = first;
    this.release = release;
  }

  /** Returns numbers from {@code malloc} that start at a cache line. */
  static JnaArray aligned(NumberType type, long length) {
    long allocation = Native.malloc(length * type.bytes() + ALIGNMENT);
    if (allocation == 0) {
      throw new OutOfMemoryError("no native memory for " + length + " " + type + " numbers");
    }
    Pointer first = new Pointer(allocation + Math.floorMod(-allocation, ALIGNMENT));
    return new JnaArray(type, first, () -> Native.free(allocation));
  }

  @Override
  public Pointer at(long index) {
    return first.share(index * bytes);
  }

  @Override
  public void write(long index, Object source, int from, int length) {
    if (source instanceof float[] floats) {
      first.write(index * bytes, floats, from, length);
    } else {
      first.write(index * bytes, (double[]) source, from, length);
    }
  }

  @Override
  public void read(long index, Object target, int from, int length) {
    if (target instanceof float[] floats) {
      first.read(index * bytes, floats, from, length);
    } else {
      first.read(index * bytes, (double[]) target, from, length);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      release.run();
    }
  }
}
