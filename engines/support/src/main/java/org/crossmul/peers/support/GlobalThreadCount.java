package org.crossmul.peers.support;

import java.util.concurrent.locks.StampedLock;
import java.util.function.IntConsumer;

/**
 * The thread count of a library that has one for the whole process, shared among engines that each
 * have their own. Calls that want the same count run together; the count changes only between
 * calls.
 */
public final class GlobalThreadCount {
  private final StampedLock lock = new StampedLock();
  private final IntConsumer setter;

  /** Guarded by the lock; 0 until the first call. */
  private int current;

  /** Makes the one instance through which a library's {@code setter} is called. */
  public GlobalThreadCount(IntConsumer setter) {
    this.setter = setter;
  }

  /** Runs {@code work}, which must not call this method, while the library uses {@code threads}. */
  public void run(int threads, Runnable work) {
    long stamp = acquire(threads);
    try {
      work.run();
    } finally {
      lock.unlockRead(stamp);
    }
  }

  private long acquire(int threads) {
    long shared = lock.readLock();
    if (current == threads) {
      return shared;
    }
    lock.unlockRead(shared);
    long exclusive = lock.writeLock();
    try {
      if (current != threads) {
        setter.accept(threads);
        current = threads;
      }
    } catch (RuntimeException | Error e) {
      lock.unlockWrite(exclusive);
      throw e;
    }
    return lock.tryConvertToReadLock(exclusive);
  }
}
