package org.crossmul.harness.operation.compute;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.crossmul.reductions.exact.Progress;

/** Says how far a long exact job has come. A short job says nothing. */
public final class ProgressLog implements Progress {
  private static final Duration FIRST_AFTER = Duration.ofSeconds(2);
  private static final Duration THEN_EVERY = Duration.ofSeconds(5);

  private final Diagnostics diagnostics;
  private final LongSupplier nanoTime;
  private long due;

  public ProgressLog(Diagnostics diagnostics, LongSupplier nanoTime) {
    this.diagnostics = diagnostics;
    this.nanoTime = nanoTime;
    this.due = nanoTime.getAsLong() + FIRST_AFTER.toNanos();
  }

  @Override
  public void advance(String stage, long done, long total) {
    long now = nanoTime.getAsLong();
    if (now - due >= 0) {
      diagnostics.say("progress", stage + ", " + done + " of " + total);
      due = now + THEN_EVERY.toNanos();
    }
  }
}
