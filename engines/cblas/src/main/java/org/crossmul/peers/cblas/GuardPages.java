package org.crossmul.peers.cblas;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.crossmul.api.NumberType;

/**
 * Memory that starts or ends at an unreadable page. A mapping serves one operand and is used again
 * and again, so a call costs no system call, and an address tells which operand was overrun.
 */
final class GuardPages {
  /** The harness sets this property in the JVMs that verify. */
  private static final String WANTED = "crossmul.guardPages";

  /** This property names the file in which the harness looks up the address of a crash. */
  private static final String MEMORY_MAP = "crossmul.memoryMap";

  /** A multiple of every page size. Pages that are not touched cost nothing. */
  private static final long SMALLEST = 1 << 20;

  private static final Map<Pool, Queue<Long>> FREE = new ConcurrentHashMap<>();

  private record Pool(String operand, long capacity) {}

  private GuardPages() {}

  static boolean areWanted() {
    return Boolean.getBoolean(WANTED) && Posix.isAvailable();
  }

  /** Returns {@code length} numbers that have a guard page right after them, or right before. */
  static JnaArray allocate(String operand, NumberType type, long length, boolean atEnd) {
    long bytes = length * type.bytes();
    Pool pool = new Pool(operand, Math.max(SMALLEST, 2 * Long.highestOneBit(bytes)));
    Queue<Long> free = FREE.computeIfAbsent(pool, key -> new ConcurrentLinkedQueue<>());
    Long used = free.poll();
    long start = used == null ? map(pool) : used;
    Pointer first = new Pointer(atEnd ? start + pool.capacity() - bytes : start);
    return new JnaArray(type, first, () -> free.add(start));
  }

  /** Each guard is larger than the operand, so that a read whole rows away still meets it. */
  private static synchronized long map(Pool pool) {
    long size = pool.capacity();
    long start = Posix.mapBetweenGuards(size, size);
    String file = System.getProperty(MEMORY_MAP);
    if (file != null) {
      List<String> lines =
          List.of(
              "%x %x before the start of %s".formatted(start - size, start, pool.operand()),
              "%x %x past the end of %s".formatted(start + size, start + 2 * size, pool.operand()));
      try {
        Files.write(Path.of(file), lines, CREATE, APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return start;
  }
}
