package org.crossmul.peers.cblas;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import org.crossmul.peers.support.NativeArray;

/** Native doubles straight from {@code malloc}. */
final class JnaArray implements NativeArray<Pointer> {
  private final Pointer first;
  private long allocation;

  JnaArray(long length) {
    allocation = Native.malloc(length * Double.BYTES + ALIGNMENT);
    if (allocation == 0) {
      throw new OutOfMemoryError("no native memory for " + length + " doubles");
    }
    first = new Pointer(allocation + Math.floorMod(-allocation, ALIGNMENT));
  }

  @Override
  public Pointer at(long index) {
    return first.share(index * Double.BYTES);
  }

  @Override
  public void write(long index, double[] source, int from, int length) {
    first.write(index * Double.BYTES, source, from, length);
  }

  @Override
  public void read(long index, double[] target, int from, int length) {
    first.read(index * Double.BYTES, target, from, length);
  }

  @Override
  public void close() {
    Native.free(allocation);
    allocation = 0;
  }
}
