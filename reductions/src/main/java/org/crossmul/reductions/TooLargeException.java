package org.crossmul.reductions;

import java.util.Locale;

/** A job is beyond a stated limit, or would not fit in the Java heap. */
public final class TooLargeException extends ReductionException {
  private static final long serialVersionUID = 1;

  private static final double MEBIBYTE = 1 << 20;

  /** The rest is for the input, and for the collector to work in. */
  private static final double USABLE_SHARE = 0.85;

  /** Makes one with a message for the user. */
  public TooLargeException(String message) {
    super(message);
  }

  /**
   * Throws one unless the heap can hold that many bytes.
   *
   * @param what what needs them, such as "the exact inverse"
   */
  public static void requireMemory(String what, double bytes) {
    double usable = USABLE_SHARE * Runtime.getRuntime().maxMemory();
    if (bytes > usable) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "%s may need %.0f MiB of memory, but the heap can hold %.0f MiB;"
                  + " use a smaller input, or give Java more with -Xmx",
              what,
              bytes / MEBIBYTE,
              usable / MEBIBYTE));
    }
  }
}
