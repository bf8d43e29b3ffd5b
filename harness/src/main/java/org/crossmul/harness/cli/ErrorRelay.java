package org.crossmul.harness.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.locks.LockSupport;
import org.crossmul.harness.system.ProcessTree;
import org.crossmul.harness.system.VectorModule;

/** Passes on a child's standard error, byte for byte, except the JVM's incubator warning. */
final class ErrorRelay {
  /** A longer line is passed on in pieces. */
  private static final int LONGEST_LINE = 64 * 1024;

  private static final long SHORTEST_PAUSE_NANOS = 20_000;
  private static final long LONGEST_PAUSE_NANOS = 10_000_000;

  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final PrintStream out;

  ErrorRelay(PrintStream out) {
    this.out = out;
  }

  /**
   * Returns once the child has ended and what it wrote has been passed on. It polls, since a read
   * would wait for every process that has inherited the pipe.
   */
  void follow(ProcessTree child) throws IOException {
    InputStream errors = child.root().getErrorStream();
    long pause = SHORTEST_PAUSE_NANOS;
    while (child.root().isAlive()) {
      pause = pass(errors) ? SHORTEST_PAUSE_NANOS : Math.min(2 * pause, LONGEST_PAUSE_NANOS);
      LockSupport.parkNanos(pause);
    }
    child.kill();
    pass(errors);
    flush();
  }

  /** Passes on what can be read without waiting, and returns whether there was any. */
  private boolean pass(InputStream errors) throws IOException {
    byte[] bytes = errors.readNBytes(errors.available());
    int start = 0;
    for (int end = 1; end <= bytes.length; end++) {
      if (bytes[end - 1] == '\n') {
        line.write(bytes, start, end - start);
        start = end;
        flush();
      }
    }
    line.write(bytes, start, bytes.length - start);
    if (line.size() > LONGEST_LINE) {
      flush();
    }
    return bytes.length > 0;
  }

  private void flush() throws IOException {
    if (!VectorModule.isWarning(line.toString(ISO_8859_1))) {
      line.writeTo(out);
    }
    line.reset();
  }
}
