package org.crossmul.harness.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Drains one output of a worker, so that it never blocks, and keeps a bounded part of it. */
final class OutputTail {
  private static final int KEPT = 8192;

  private final StringBuilder text = new StringBuilder();
  private final Thread reader;
  private long bytes;
  private String start = "";

  OutputTail(InputStream in, Consumer<String> echo) {
    reader = new Thread(() -> drain(in, echo), "crossmul-worker-output");
    reader.setDaemon(true);
    reader.start();
  }

  private void drain(InputStream in, Consumer<String> echo) {
    byte[] buffer = new byte[KEPT];
    try (in) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        String piece = new String(buffer, 0, count, UTF_8);
        add(piece, count);
        echo.accept(piece);
      }
    } catch (IOException closed) {
      // The worker was killed; what came before is kept.
    }
  }

  private synchronized void add(String piece, int count) {
    if (start.isBlank()) {
      start = piece;
    }
    bytes += count;
    text.append(piece).delete(0, Math.max(0, text.length() - KEPT));
  }

  /** Waits a moment for the rest of the output of a worker that has ended. */
  void awaitEnd() throws InterruptedException {
    TimeUnit.SECONDS.timedJoin(reader, 1);
  }

  synchronized String end() {
    return text.toString();
  }

  synchronized Worker.Printed summary() {
    return new Worker.Printed(bytes, start.strip().lines().findFirst().orElse(""));
  }
}
