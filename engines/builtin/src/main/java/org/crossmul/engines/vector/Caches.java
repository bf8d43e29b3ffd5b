package org.crossmul.engines.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sizes of a core's data caches, in bytes. */
record Caches(long l1, long l2, long l3) {
  /** Small enough for nearly any processor. */
  static final Caches MODEST = new Caches(32 << 10, 512 << 10, 8 << 20);

  /** What nearly every processor with 512-bit vectors has at least. */
  static final Caches WIDE = new Caches(32 << 10, 1 << 20, 32 << 20);

  private static final Pattern SIZE = Pattern.compile("([1-9][0-9]{0,8})([KM])");
  private static final int MOST_CACHES = 8;

  /**
   * Returns the sizes that Linux reports. Other systems and many virtual machines report none, and
   * get those that are usual with vectors of this many bits.
   */
  static Caches ofThisMachine(int bits) {
    return read(Path.of("/sys/devices/system/cpu/cpu0/cache"), bits >= 512 ? WIDE : MODEST);
  }

  /** Reads a folder in the format of Linux's sysfs. A missing level comes from {@code usual}. */
  static Caches read(Path folder, Caches usual) {
    long[] sizes = {usual.l1, usual.l2, usual.l3};
    for (int i = 0; i < MOST_CACHES; i++) {
      Path cache = folder.resolve("index" + i);
      String level = text(cache.resolve("level"));
      Matcher size = SIZE.matcher(text(cache.resolve("size")));
      boolean holdsData = !text(cache.resolve("type")).equals("Instruction");
      if (holdsData && level.matches("[123]") && size.matches()) {
        int shift = size.group(2).equals("K") ? 10 : 20;
        sizes[Integer.parseInt(level) - 1] = Long.parseLong(size.group(1)) << shift;
      }
    }
    return new Caches(sizes[0], sizes[1], sizes[2]);
  }

  private static String text(Path file) {
    try {
      return Files.readString(file).strip();
    } catch (IOException | SecurityException unreadable) {
      return "";
    }
  }
}
