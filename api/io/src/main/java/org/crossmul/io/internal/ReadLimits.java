package org.crossmul.io.internal;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Bounds the work of reading one file. Each distinct entry of the matrix raises the limits on bytes
 * and lines, so a large matrix is read, and endless padding, comments or repeats are refused.
 */
public final class ReadLimits {
  /** The characters of a line. */
  public static final int LONGEST_LINE = 1 << 28;

  /** The characters of a number that is read exactly, which takes time in their square. */
  public static final int LONGEST_NUMBER = 100_000;

  /** The characters of a vertex's name. */
  public static final int LONGEST_NAME = 10_000;

  /** The files in an archive. */
  public static final int MOST_MEMBERS = 10_000;

  private static final int MOST_ROWS = 10_000_000;
  private static final long BYTES = 1L << 30;
  private static final long BYTES_PER_ENTRY = 1 << 10;
  private static final long LINES = 5_000_000;
  private static final long LINES_PER_ENTRY = 16;

  /** The 300 digits that the exponent of a double can add then cost less than an entry's bytes. */
  private static final long SQUARED_DIGITS_PER_BYTE = 100;

  private long entries;
  private long addedBytes;

  /** Counts an entry that was not given before. */
  public void countEntry() {
    entries++;
  }

  /** Refuses a text of this many lines, given the entries so far. */
  public void requireLines(long lines) {
    requireLines(lines, entries);
  }

  /** Refuses a text of this many lines for a matrix of this many entries. */
  public static void requireLines(long lines, long entries) {
    if (lines > LINES + LINES_PER_ENTRY * entries) {
      throw new BadValueException(
          "it is over the limit of %s lines and %s more for each distinct entry; remove empty lines, comments and repeated entries"
              .formatted(LINES, LINES_PER_ENTRY));
    }
  }

  /** Refuses a text that does not declare its size, once it has this many rows. */
  public static void requireRows(long rows) {
    if (rows > MOST_ROWS) {
      throw new BadValueException(
          "it is over the limit of " + MOST_ROWS + " rows of text; save the matrix as .npy");
    }
  }

  /** Counts the digits of an exact value that the file does not write out. */
  public void countAddedDigits(long digits) {
    addedBytes += digits * digits / SQUARED_DIGITS_PER_BYTE;
    if (addedBytes > mostBytes()) {
      throw new BadValueException(
          "its exponents and repeated entries make exact numbers that are over the limit on length; scale the matrix, or list each entry once");
    }
  }

  /** Returns a stream that refuses to go past the limit on bytes. */
  public InputStream watch(InputStream stream) {
    return new ProxyInputStream(stream) {
      private long bytes;

      @Override
      protected void afterRead(int count) {
        bytes += Math.max(0, count);
        if (bytes > mostBytes()) {
          throw new BadValueException(
              "unpacked, it is over the limit of 1 GiB and 1 KiB more for each distinct entry; remove what is not the matrix");
        }
      }
    };
  }

  private long mostBytes() {
    return BYTES + BYTES_PER_ENTRY * entries;
  }
}
