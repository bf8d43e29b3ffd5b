package org.crossmul.harness.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.system.FileErrors;
import org.crossmul.harness.system.ProcessTree;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.reports.results.Verdict.Termination;

/** One worker JVM, seen from the harness. */
final class WorkerProcess {
  private static final String CRASH_LOG = "crash.log";
  private static final String MEMORY_MAP = "memory-map";

  private final Jvm jvm;
  private final Path folder;
  private final RandomAccessFile heartbeat;
  private final RandomAccessFile replies;
  private final ProcessTree tree;
  private final Process process;
  private final OutputTail out;
  private final OutputTail err;

  private WorkerProcess(Jvm jvm, Path folder, Consumer<String> echo) throws IOException {
    this.jvm = jvm;
    this.folder = folder;
    heartbeat = new RandomAccessFile(folder.resolve(WorkerMain.HEARTBEAT).toFile(), "r");
    replies = new RandomAccessFile(folder.resolve(WorkerMain.REPLIES).toFile(), "r");
    var builder =
        new ProcessBuilder(
            jvm.command(flags(folder), WorkerMain.class, List.of(folder.toString())));
    // After a call OpenBLAS's threads spin for 2^this cycles, which the next fork must wait for.
    // The default of 28 is a tenth of a second; 25 is still far longer than any gap in a call.
    builder.environment().putIfAbsent("OPENBLAS_THREAD_TIMEOUT", "25");
    tree = new ProcessTree(builder);
    process = tree.root();
    out = new OutputTail(process.getInputStream(), echo);
    err = new OutputTail(process.getErrorStream(), echo);
  }

  static WorkerProcess start(Jvm jvm, Path folder, Consumer<String> echo) {
    try {
      Heartbeat.create(folder.resolve(WorkerMain.HEARTBEAT));
      Files.createFile(folder.resolve(WorkerMain.REPLIES));
    } catch (IOException e) {
      throw TempFolder.unwritable(FileErrors.cause(e));
    }
    try {
      return new WorkerProcess(jvm, folder, echo);
    } catch (IOException e) {
      throw new UsageException("cannot start " + jvm.executable() + ": " + e.getMessage(), e);
    }
  }

  private static List<String> flags(Path folder) {
    return List.of(
        "-XX:+IgnoreUnrecognizedVMOptions",
        "-XX:+ExitOnOutOfMemoryError",
        "-XX:-CreateCoredumpOnCrash",
        "-XX:ErrorFile=" + folder.resolve(CRASH_LOG),
        "-Dcrossmul.memoryMap=" + folder.resolve(MEMORY_MAP),
        "-XX:-OmitStackTraceInFastThrow",
        // Whatever reaches standard output is then the plugin's.
        "-XX:+DisplayVMOutputToStderr",
        "-Xlog:disable",
        "-Xlog:all=warning:stderr");
  }

  void send(Task<?> task) {
    try {
      MessageFrames.write(task, process.getOutputStream());
    } catch (IOException e) {
      if (!endsWithin(1)) {
        throw new UncheckedIOException(e);
      }
    }
  }

  Optional<Message> poll() {
    try {
      Optional<byte[]> body = MessageFrames.poll(replies);
      return body.isEmpty()
          ? Optional.empty()
          : Optional.of(MessageFrames.decode(body.get(), Message.class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the heartbeat as it is now. */
  Heartbeat heartbeat() {
    try {
      return Heartbeat.copyOf(heartbeat);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Throws a {@link UsageException} if the worker's folder has failed it, or may have. */
  void requireWritableFolder() {
    Optional<String> cause = heartbeat().gaveUp();
    if (cause.isPresent()) {
      throw TempFolder.unwritable(cause.get());
    }
    TempFolder.requireRoom(folder);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /**
   * Explains the end of a JVM that is no longer alive.
   *
   * @throws UsageException if it never got as far as a task
   */
  Termination diagnoseExit() {
    Optional<String> access = StrayAccess.describe(read(CRASH_LOG), read(MEMORY_MAP));
    kill();
    String output = out.end() + "\n" + err.end();
    if (heartbeat().beats() == 0) {
      throw new UsageException(
          "%s cannot run a worker, which needs Java 17 or later: %s"
              .formatted(jvm.executable(), ErrorText.oneLine(output)));
    }
    Termination end = ExitDiagnosis.of(process.exitValue(), output);
    return access
        .map(what -> new Termination(end.cause(), what + " (" + end.message() + ")"))
        .orElse(end);
  }

  /** Returns the text of a file in the worker's folder; empty if it wrote none. */
  private String read(String name) {
    try {
      return Files.readString(folder.resolve(name), ISO_8859_1);
    } catch (IOException absent) {
      return "";
    }
  }

  Worker.Printed printed() {
    return out.summary();
  }

  /** Ends the JVM and whatever it started, and waits for the rest of its output. */
  private void kill() {
    tree.kill();
    try {
      process.waitFor();
      out.awaitEnd();
      err.awaitEnd();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends the JVM, and deletes its folder. */
  void close() {
    kill();
    try {
      replies.close();
      heartbeat.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    TempFolder.delete(folder.toFile());
  }

  private boolean endsWithin(int seconds) {
    try {
      return process.waitFor(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    }
  }
}
