package org.crossmul.peers.support;

import java.util.concurrent.locks.StampedLock;
import java.util.function.IntConsumer;

/**
 * The thread count of a library that has one for the whole process, shared among engines that each
 * have their own. Calls that want the same count run together; the count changes only between
 * calls.
 *
 * <p>Some libraries keep a count for each calling thread as well, or instead: BLIS from 2.0 on, and
 * whatever is built on OpenMP. So each caller is given the count too.
 */
public final class GlobalThreadCount {
  private final StampedLock lock = new StampedLock();
  private final IntConsumer setter;
  private final IntConsumer callerSetter;

  /** The count that was last set for the calling thread. */
  private final ThreadLocal<int[]> ofCaller = ThreadLocal.withInitial(() -> new int[1]);

  /** Guarded by the lock; 0 until the first call. */
  private int current;

  /** Makes the one instance through which a library's {@code setter} is called. */
  public GlobalThreadCount(IntConsumer setter) {
    this(setter, count -> {});
  }

  /** As above, with a setter of the calling thread's count, which may run during other calls. */
  public GlobalThreadCount(IntConsumer setter, IntConsumer callerSetter) {
    this.setter = setter;
    this.callerSetter = callerSetter;
  }

  /** Runs {@code work}, which must not call this method, while the library uses {@code threads}. */
  public void run(int threads, Runnable work) {
    long stamp = acquire(threads);
    try {
      int[] given = ofCaller.get();
      if (given[0] != threads) {
        callerSetter.accept(threads);
        given[0] = threads;
      }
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
        // The setter may have changed this caller's own count as well.
        ofCaller.get()[0] = 0;
      }
    } catch (RuntimeException | Error e) {
      lock.unlockWrite(exclusive);
      throw e;
    }
    return lock.tryConvertToReadLock(exclusive);
  }
}
