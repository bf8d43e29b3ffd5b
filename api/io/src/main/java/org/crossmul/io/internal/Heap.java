package org.crossmul.io.internal;

import java.util.Locale;
import org.crossmul.api.Matrix;

/** Refuses work that the Java heap cannot hold, before anything is allocated for it. */
public final class Heap {
  private static final String[] UNITS = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

  private Heap() {}

  /** Returns the advice to give when the heap has run out despite the check. */
  public static String advice() {
    return "the Java heap holds "
        + size((double) Runtime.getRuntime().maxMemory())
        + "; raise it with java -Xmx";
  }

  /** Throws unless the heap can hold a matrix. {@code what} names it, such as "the product". */
  public static void require(String what, long rows, long cols, double bytesPerCell) {
    double cells = (double) rows * (double) cols;
    double bytes = cells * bytesPerCell;
    boolean tooLong = Math.max(cells, (double) Math.max(rows, cols)) > Matrix.MAX_CELLS;
    if (tooLong || !fits(bytes)) {
      String limit =
          tooLong
              ? "a matrix holds at most " + Matrix.MAX_CELLS + " cells, zeros included"
              : "only " + size(free()) + " is free; raise the heap with java -Xmx";
      throw new BadValueException(
          what + " (" + rows + "x" + cols + ") needs " + size(bytes) + " of memory, but " + limit);
    }
  }

  private static boolean fits(double bytes) {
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
