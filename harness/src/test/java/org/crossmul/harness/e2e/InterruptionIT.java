package org.crossmul.harness.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs({OS.LINUX, OS.MAC})
class InterruptionIT extends EndToEnd {
  private static final String COMMAND =
      "bench --quick --forks 1 --timeout 200 --sizes 8,16 --plugin stalls.jar --engines stalls";

  /** At size 16, the engine says that it is there and spins for as long as a file exists. */
  @BeforeEach
  void buildAnEngineThatStalls() throws IOException {
    String stall =
        """
        while (m == 16 && new java.io.File("stall").exists()) new java.io.File("stalled").mkdir();
        """;
    new PluginJar().engine("stalls", "", stall).writeTo(folder.resolve("stalls.jar"));
    jar.write("stall", "");
  }

  @Test
  @Tag("slow")
  void aSignalKeepsWhatIsFinishedAndResumeDoesTheRest() throws Exception {
    Jar.Running running = jar.start(COMMAND);
    List<ProcessHandle> workers = awaitStall(running);
    running.process().toHandle().destroy();

    assertThat(running.await().assertStatus(130).err()).contains("--resume");
    assertThat(workers).noneMatch(ProcessHandle::isAlive);
    assertThat(folder.resolve("crossmul-report/index.html")).exists();
    Results stopped = assertHalfDone();

    assertThat(jar.run(COMMAND + " --resume --seed 2").assertStatus(2).err())
        .contains("cannot be resumed");
    Files.delete(folder.resolve("stall"));
    jar.run(COMMAND + " --resume").assertStatus(0);
    assertThat(jar.results().run().completed()).isTrue();
    assertThat(jar.results().timings()).allMatch(Timing::ok).startsWith(stopped.timings().get(0));
  }

  @Test
  @Tag("slow")
  void killingTheHarnessLeavesReadableResultsAndNoWorker() throws Exception {
    Jar.Running running = jar.start(COMMAND);
    List<ProcessHandle> workers = awaitStall(running);
    running.process().destroyForcibly();

    // An orphan that has ended, but that nothing has reaped, has no command any more.
    await(() -> workers.stream().allMatch(worker -> worker.info().command().isEmpty()));
    assertHalfDone();
  }

  private List<ProcessHandle> awaitStall(Jar.Running running) throws Exception {
    await(() -> Files.exists(folder.resolve("stalled")));
    List<ProcessHandle> workers = running.process().descendants().toList();
    assertThat(workers).isNotEmpty().allMatch(worker -> worker.info().command().isPresent());
    return workers;
  }

  private Results assertHalfDone() throws IOException {
    Results results = jar.results();
    assertThat(results.run().completed()).isFalse();
    assertThat(results.timings())
        .map(Timing::status)
        .containsExactly(Timing.Status.OK, Timing.Status.PENDING);
    return results;
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .as("the wait")
          .isLessThan(Duration.ofMinutes(2));
      Thread.sleep(20);
    }
  }
}
