package org.crossmul.reports.analysis;

import org.crossmul.reports.document.Cell;
import org.crossmul.reports.document.Tone;

/** Whether an engine can be trusted in an operation, from best to worst. */
public enum Trust {
  PASSED("passed", Tone.GOOD),
  WARNED("warned", Tone.WARNING),
  NOT_VERIFIED("not verified", Tone.MUTED),
  UNAVAILABLE("unavailable", Tone.MUTED),
  FAILED("FAILED", Tone.BAD);

  private final String label;
  private final Tone tone;

  Trust(String label, Tone tone) {
    this.label = label;
    this.tone = tone;
  }

  /** Returns whether the engine was verified and did not fail. */
  public boolean isPass() {
    return this == PASSED || this == WARNED;
  }

  /** Returns whether the engine may be ranked and drawn. */
  public boolean isRankable() {
    return this != FAILED && this != UNAVAILABLE;
  }

  /** Combines the trust in an engine from two operations, or two runs. */
  public Trust and(Trust other) {
    return weight() >= other.weight() ? this : other;
  }

  public Cell cell() {
    return Cell.of(label).withTone(tone).withOrder(weight());
  }

  /** Any verdict weighs more than none, and a worse verdict more than a better one. */
  private int weight() {
    return switch (this) {
      case UNAVAILABLE -> 0;
      case NOT_VERIFIED -> 1;
      case PASSED -> 2;
      case WARNED -> 3;
      case FAILED -> 4;
    };
  }
}
