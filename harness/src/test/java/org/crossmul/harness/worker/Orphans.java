package org.crossmul.harness.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Checks that a process was killed. */
public final class Orphans {
  private Orphans() {}

  /** A process that has ended, but that nothing has reaped, has no command any more. */
  public static void assertEnds(long pid) {
    Instant limit = Instant.now().plusSeconds(60);
    while (ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent()) {
      assertThat(Instant.now()).as("the wait for process %s", pid).isBefore(limit);
      LockSupport.parkNanos(1_000_000);
    }
  }
}
