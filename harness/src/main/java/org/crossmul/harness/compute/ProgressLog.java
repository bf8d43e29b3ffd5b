package org.crossmul.harness.compute;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.crossmul.reductions.exact.Progress;

/** Says how far a long exact job has come. A short job says nothing. */
final class ProgressLog implements Progress {
  private static final Duration FIRST_AFTER = Duration.ofSeconds(2);
  private static final Duration THEN_EVERY = Duration.ofSeconds(5);

  private final Diagnostics remarks;
  private final LongSupplier nanoTime;
  private long due;

  ProgressLog(Diagnostics remarks, LongSupplier nanoTime) {
    this.remarks = remarks;
    this.nanoTime = nanoTime;
    this.due = nanoTime.getAsLong() + FIRST_AFTER.toNanos();
  }

  @Override
  public void advance(String stage, long done, long total) {
    long now = nanoTime.getAsLong();
    if (now - due >= 0) {
      remarks.say("progress", stage + ", " + done + " of " + total);
      due = now + THEN_EVERY.toNanos();
    }
  }
}
