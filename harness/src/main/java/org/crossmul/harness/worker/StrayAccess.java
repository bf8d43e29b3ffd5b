package org.crossmul.harness.worker;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from a JVM's crash log what a native kernel did to its operands. */
final class StrayAccess {
  private static final Pattern SIGNAL =
      Pattern.compile("siginfo: .*si_code: \\d+ \\((\\w+)\\), si_addr: 0x(\\p{XDigit}{1,16})");

  /**
   * The error code of a page fault on x86. Other processors' logs do not tell reads from writes.
   */
  private static final Pattern PAGE_FAULT = Pattern.compile("\\bERR=0x\\p{XDigit}*(\\p{XDigit})");

  private static final int WRITE_BIT = 2;
  private static final Pattern GUARD =
      Pattern.compile("(?m)^(\\p{XDigit}{1,16}) (\\p{XDigit}{1,16}) (.+)$");

  private StrayAccess() {}

  /**
   * Returns what is known of the access that crashed.
   *
   * @param memoryMap a line for each guard: its first address, the one after its last, and its
   *     place
   */
  static Optional<String> describe(String crashLog, String memoryMap) {
    Matcher signal = SIGNAL.matcher(crashLog);
    if (memoryMap.isEmpty() || !signal.find()) {
      return Optional.empty();
    }
    // On x86, Linux reports a misaligned vector access as a fault without an address.
    if (signal.group(1).matches("SI_KERNEL|BUS_ADRALN")) {
      return Optional.of(
          "it probably made an aligned load or store at an unaligned address; operands are aligned only to one element");
    }
    long address = hex(signal.group(2));
    return GUARD
        .matcher(memoryMap)
        .results()
        .filter(guard -> hex(guard.group(1)) <= address && address < hex(guard.group(2)))
        .findFirst()
        .map(guard -> "it " + verb(crashLog) + " " + guard.group(3));
  }

  private static String verb(String crashLog) {
    Matcher fault = PAGE_FAULT.matcher(crashLog);
    if (!fault.find()) {
      return "read or wrote";
    }
    return (hex(fault.group(1)) & WRITE_BIT) == 0 ? "read" : "wrote";
  }

  private static long hex(String digits) {
    return Long.parseUnsignedLong(digits, 16);
  }
}
