package org.crossmul.harness.worker;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;
import org.crossmul.reports.text.Units;
import org.jspecify.annotations.Nullable;

/** Runs tasks in a JVM of their own, one at a time. After a failure the next gets a new JVM. */
public final class Worker implements AutoCloseable {
  /** The harness's own steps between two calls get this long, however short the timeout. */
  private static final Duration BETWEEN_CALLS = Duration.ofMinutes(10);

  /** Loading a library in a cold JVM gets this much longer than one call. */
  private static final Duration SET_UP = Duration.ofSeconds(15);

  /** Polling slows to this, so that a waiting harness takes nothing from a timed engine. */
  private static final Duration LONGEST_PAUSE = Duration.ofMillis(10);

  /** Ctrl-C reaches the workers too, perhaps before the harness hears of it. */
  private static final Duration SIGNAL_DELAY = Duration.ofMillis(200);

  /** The heap that the JVM, the harness and an engine's buffers may need for the smallest call. */
  private static final double LEAST_HEAP = 56 << 20;

  /** With its workspace, a sound engine may need this many times the memory of its matrices. */
  private static final double WORKSPACE = 8;

  private final Workers workers;
  private final Jvm jvm;
  private final Duration timeout;
  private @Nullable WorkerProcess process;
  private Printed printed = new Printed(0, "");
  private ToDoubleFunction<String> matrixBytes = call -> 0;

  /** What a worker wrote to standard output. */
  public record Printed(long bytes, String firstLine) {}

  Worker(Workers workers, Jvm jvm, Duration timeout) {
    this.workers = workers;
    this.timeout = timeout;
    this.jvm = jvm;
  }

  /**
   * Tells how much heap the matrices of the next tasks take. That decides whether running out of
   * memory is a failure of the engine.
   *
   * @param bytes is given the label of the running call, or an empty text between calls
   */
  public void expectMatrices(ToDoubleFunction<String> bytes) {
    matrixBytes = bytes;
  }

  public <R> R call(Task<R> task) throws WorkerFailure {
    return call(task, event -> {});
  }

  /**
   * Runs {@code task} and returns its result.
   *
   * @param events is given what the task emits
   * @throws UsageException if the task threw one, or failed for a full disk or a small heap
   * @throws Cancelled if the user stops the run
   */
  @SuppressWarnings("unchecked") // The value is what Task<R> returned in the worker.
  public <R> R call(Task<R> task, Consumer<Serializable> events) throws WorkerFailure {
    if (process == null) {
      process = workers.start(jvm);
    }
    WorkerProcess running = process;
    running.send(task);
    LockSupport.parkNanos(task.leastTime().toNanos());
    Message reply = next(running);
    while (reply instanceof Message.Event event) {
      events.accept(event.value());
      reply = next(running);
    }
    if (reply instanceof Message.Done done) {
      return (R) done.value();
    }
    if (reply instanceof Message.Refused refused) {
      throw new UsageException(refused.message());
    }
    try {
      running.requireWritableFolder();
      Heartbeat last = running.heartbeat();
      if (reply instanceof Message.Threw threw) {
        throw new WorkerFailure(threw, last.label());
      }
      Termination end = ((Message.Ending) reply).termination();
      if (end.cause() == Cause.OUT_OF_MEMORY) {
        requireAmpleHeap(last, end);
      }
      throw new WorkerFailure(end, last.label());
    } finally {
      close();
    }
  }

  private void requireAmpleHeap(Heartbeat last, Termination end) {
    double matrices = matrixBytes.applyAsDouble(last.inCall() ? last.label() : "");
    double ample = LEAST_HEAP + WORKSPACE * matrices;
    if (last.heapBytes() < ample) {
      throw new UsageException(
          "out of memory (%s): the heap holds %s, and this work may need up to %s; start java with a larger -Xmx"
              .formatted(
                  end.message(), Units.bytes((double) last.heapBytes()), Units.bytes(ample)));
    }
  }

  private Message next(WorkerProcess running) {
    long beats = 0;
    long silent = 0;
    for (long pause = 100_000; ; pause = Math.min(pause + pause / 2, LONGEST_PAUSE.toNanos())) {
      workers.checkNotCancelled();
      boolean alive = running.isAlive();
      Optional<Message> message = running.poll();
      if (message.isPresent()) {
        return message.get();
      }
      if (!alive) {
        LockSupport.parkNanos(SIGNAL_DELAY.toNanos());
        workers.checkNotCancelled();
        return new Message.Ending(running.diagnoseExit());
      }
      Heartbeat heartbeat = running.heartbeat();
      if (heartbeat.beats() != beats) {
        beats = heartbeat.beats();
        silent = 0;
      }
      Duration limit = timeout.plus(extraTime(heartbeat));
      if (silent > limit.toNanos()) {
        return hang(limit);
      }
      long before = System.nanoTime();
      LockSupport.parkNanos(pause);
      // A run that was suspended (Ctrl-Z, a closed lid) has not hung.
      silent += Math.min(System.nanoTime() - before, 10 * LONGEST_PAUSE.toNanos());
    }
  }

  private static Duration extraTime(Heartbeat heartbeat) {
    if (heartbeat.inCall()) {
      return Duration.ZERO;
    }
    return heartbeat.inSetUp() ? SET_UP : BETWEEN_CALLS;
  }

  private Message hang(Duration limit) {
    String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
    String hint = timeout.equals(workers.timeout()) ? " (see --timeout)" : "";
    String message = "a call did not return within " + seconds + " s" + hint;
    return new Message.Ending(new Termination(Cause.HANG, message));
  }

  /** Returns whether a JVM is running. */
  public boolean isStarted() {
    return process != null;
  }

  /** Returns what the latest JVM that was closed wrote to standard output. */
  public Printed printed() {
    return printed;
  }

  /** Ends the JVM, if one is running. */
  @Override
  public void close() {
    if (process != null) {
      workers.stop(process);
      printed = process.printed();
      process = null;
    }
  }
}
