package org.crossmul.harness.io;

import java.util.Locale;
import org.crossmul.api.Matrix;
import org.crossmul.harness.UsageException;

/** Refuses work that the Java heap cannot hold, before anything is allocated for it. */
public final class Heap {
  private static final String[] UNITS = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

  private Heap() {}

  /**
   * Checks that there is room for a matrix.
   *
   * @param what what would need the memory, such as {@code the product}
   * @throws UsageException if there is none
   */
  public static void require(String what, long rows, long cols, double bytesPerCell) {
    try {
      reserve(what, rows, cols, bytesPerCell);
    } catch (BadValueException e) {
      throw new UsageException(e.reason());
    }
  }

  /** Returns the way out when the heap has run out all the same. */
  public static String advice() {
    return "the Java heap holds "
        + size((double) Runtime.getRuntime().maxMemory())
        + "; raise it with java -Xmx";
  }

  /** As {@link #require}, for a parser that adds the place in the file. */
  static void reserve(String what, long rows, long cols, double bytesPerCell) {
    double cells = (double) rows * (double) cols;
    double bytes = cells * bytesPerCell;
    boolean tooLong = Math.max(cells, (double) Math.max(rows, cols)) > Matrix.MAX_CELLS;
    if (tooLong || !hasRoom(bytes)) {
      String limit =
          tooLong
              ? "a matrix holds at most " + Matrix.MAX_CELLS + " cells, zeros included"
              : "only " + size(free()) + " is free; raise the heap with java -Xmx";
      throw new BadValueException(
          what + " (" + rows + "x" + cols + ") needs " + size(bytes) + " of memory, but " + limit);
    }
  }

  private static boolean hasRoom(double bytes) {
    if (bytes <= free()) {
      return true;
    }
    if (bytes > (double) Runtime.getRuntime().maxMemory()) {
      return false;
    }
    // Garbage counts as used until it is collected.
    System.gc();
    return bytes <= free();
  }

  private static double free() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory());
  }

  private static String size(double bytes) {
    double amount = bytes;
    int unit = 0;
    while (amount >= 1024 && unit < UNITS.length - 1) {
      amount /= 1024;
      unit++;
    }
    return String.format(Locale.ROOT, "%.1f %s", amount, UNITS[unit]);
  }
}
