package org.crossmul.harness.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkerTest {
  private static final Task<Long> PID = context -> ProcessHandle.current().pid();

  private final TempFolder temp = TempFolder.create();
  private final Workers workers = new Workers(temp, Duration.ofMillis(500), text -> {});
  private final Worker worker = workers.on(Jvm.current());

  @AfterEach
  void close() {
    workers.close();
    temp.close();
  }

  @Test
  void eventsAndARefusalArriveAndTheJvmIsKept() throws WorkerFailure {
    long first = worker.call(PID);
    List<Serializable> events = new ArrayList<>();
    Task<Long> refusing =
        context -> {
          context.emit("before");
          System.out.println("noise");
          throw new UsageException("no");
        };

    assertThatThrownBy(() -> worker.call(refusing, events::add))
        .isInstanceOf(UsageException.class)
        .hasMessage("no");

    assertThat(events).containsExactly("before");
    assertThat(worker.call(PID)).isEqualTo(first);
    worker.close();
    assertThat(worker.printed().firstLine()).isEqualTo("noise");
  }

  @Test
  void aCallThatHangsIsEndedAndNamedAndTheNextTaskGetsANewJvm() throws WorkerFailure {
    long first = worker.call(PID);
    Task<Long> hanging =
        context -> {
          context.heartbeat().enter("3x3x3");
          while (true) {
            LockSupport.park();
          }
        };

    assertThatThrownBy(() -> worker.call(hanging))
        .isInstanceOfSatisfying(
            WorkerFailure.class,
            failure -> {
              assertThat(failure.termination().map(Termination::cause)).contains(Cause.HANG);
              assertThat(failure.lastCall()).isEqualTo("3x3x3");
            });

    assertThat(ProcessHandle.of(first).filter(ProcessHandle::isAlive)).isEmpty();
    assertThat(worker.call(PID)).isNotEqualTo(first);
  }

  @Test
  void aCancelledRunStartsNoJvm() {
    workers.cancel();

    assertThatThrownBy(() -> worker.call(PID)).isInstanceOf(Cancelled.class);
    assertThat(worker.isStarted()).isFalse();
  }
}
