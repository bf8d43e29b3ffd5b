package org.crossmul.harness.plugins;

/** Lets the fuzzer reach the parser of {@code //DEPS} lines, without fetching what they name. */
public final class DepsLine {
  private DepsLine() {}

  public static void read(String line) {
    Coordinates.onLine(line, "Engine.java:1");
  }
}
