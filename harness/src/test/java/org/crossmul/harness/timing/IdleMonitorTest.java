package org.crossmul.harness.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdleMonitorTest {

  /** Without Linux's list of threads, as on macOS and Windows, the process's own CPU time tells. */
  @ParameterizedTest
  @ValueSource(strings = {"/proc/self/task", "no such folder"})
  void aThreadThatSpinsIsNoticed(String threads) throws InterruptedException {
    var idleness = new IdleMonitor(new File(threads));
    var stop = new AtomicBoolean();
    Thread spinner =
        new Thread(
            () -> {
              while (!stop.get()) {
                Thread.onSpinWait();
              }
            });
    spinner.start();
    try {
      // This JVM's compiler excuses some attempts, since its threads are not a plugin's.
      boolean reported = false;
      boolean restless = false;
      for (int attempt = 0; attempt < 50 && !(reported && restless); attempt++) {
        restless |= !idleness.rest();
        Thread.sleep(100);
        reported |= idleness.wake() > 0;
      }
      assertThat(reported).as("CPU time while it should rest").isTrue();
      assertThat(restless).as("the wait for its threads").isTrue();
    } finally {
      stop.set(true);
      spinner.join();
    }
  }
}
