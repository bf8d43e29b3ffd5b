package org.crossmul.testkit;

import java.util.Optional;
import java.util.StringJoiner;

/** The cases that one check leaves out, and why. */
final class Omissions {
  private static final int MOST_LATE_PER_CASE = 3;

  private final Effort effort;
  private long late;
  private ProductShape largest = ProductShape.cube(0);
  private long refused;
  private String refusal = "";

  Omissions(Effort effort) {
    this.effort = effort;
  }

  void forTime(Scenario scenario) {
    late++;
    ProductShape shape = scenario.largest().shape();
    if (shape.terms() + shape.cells() > largest.terms() + largest.cells()) {
      largest = shape;
    }
  }

  /** The cases that had no time are about to be offered again. */
  void forgetTime() {
    late = 0;
    largest = ProductShape.cube(0);
  }

  void refused(String reason) {
    refused++;
    refusal = reason;
  }

  /** Whether {@code cases} that ran are too few, beside those that had no time, to be a pass. */
  boolean outweigh(long cases) {
    return cases == 0 || late > MOST_LATE_PER_CASE * cases;
  }

  long count() {
    return late + refused;
  }

  Optional<String> description(int planned, double gflops) {
    var reasons = new StringJoiner("; ");
    if (planned == 0) {
      reasons.add("all cases: they are not part of the " + Formats.name(effort) + " effort");
    }
    if (late > 0) {
      String speed = gflops > 0 ? Formats.format(" at %.2f GFLOPS", gflops) : "";
      reasons.add(
          Formats.format(
              "%d of %d cases, the largest %s: no time for them%s; the thorough effort runs all",
              late, planned, largest, speed));
    }
    if (refused > 0) {
      reasons.add(refused + " cases whose thread count the engine refuses (" + refusal + ")");
    }
    return Optional.of(reasons.toString()).filter(text -> !text.isEmpty());
  }
}
