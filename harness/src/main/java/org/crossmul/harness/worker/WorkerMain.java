package org.crossmul.harness.worker;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.crossmul.api.SteadyState;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.system.TempFolder;
import org.crossmul.reports.results.Verdict.Cause;
import org.crossmul.reports.results.Verdict.Termination;

/** The program of a worker JVM: it runs tasks until its standard input ends. */
public final class WorkerMain {
  static final String REPLIES = "replies";
  static final String HEARTBEAT = "heartbeat";

  private static final int STACK_FRAMES = 30;

  private final BlockingQueue<byte[]> tasks = new LinkedBlockingQueue<>();
  private final Path folder;
  private final OutputStream replies;

  private WorkerMain(Path folder) throws IOException {
    this.folder = folder;
    // Unlike a channel, this stream is not closed when a plugin interrupts the thread.
    this.replies = new FileOutputStream(folder.resolve(REPLIES).toFile(), true);
  }

  /** Takes the folder that holds the files shared with the harness. */
  public static void main(String[] args) throws IOException {
    SteadyState.require();
    new WorkerMain(Path.of(args[0])).serve();
  }

  private void serve() throws IOException {
    InputStream harness = System.in;
    System.setIn(InputStream.nullInputStream());
    Thread listener = new Thread(() -> listen(harness), "crossmul-listener");
    listener.setDaemon(true);
    listener.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::reportCallerOfExit));
    WorkerContext context =
        new WorkerContext(
            new Heartbeat(folder.resolve(HEARTBEAT)), event -> send(new Message.Event(event)));
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> reportEndOfThread(e, context));
    context.heartbeat().beat();
    while (true) {
      try {
        send(run(MessageFrames.decode(tasks.take(), Task.class), context));
      } catch (InterruptedException leftByAPlugin) {
        // Only the end of the input stops a worker.
      }
    }
  }

  private static Message run(Task<?> task, WorkerContext context) {
    try {
      return new Message.Done(task.run(context));
    } catch (UsageException e) {
      return new Message.Refused(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Message.Ending(new Termination(Cause.OUT_OF_MEMORY, ErrorText.explain(e)));
    } catch (Throwable e) {
      Optional<String> missing = context.plugins().missingClass(e);
      if (missing.isPresent()) {
        return new Message.Refused(missing.get());
      }
      return new Message.Threw(
          ErrorText.explain(e),
          Arrays.stream(e.getStackTrace()).limit(STACK_FRAMES).map(String::valueOf).toList());
    }
  }

  /** A plugin's thread that lacks a class would otherwise show as a wrong result or a hang. */
  private void reportEndOfThread(Throwable thrown, WorkerContext context) {
    thrown.printStackTrace();
    context.plugins().missingClass(thrown).map(Message.Refused::new).ifPresent(this::send);
  }

  /**
   * The input ends when the harness does, even by {@code kill -9}. This thread always waits on it,
   * so a worker that is busy, or hung, ends too.
   */
  private void listen(InputStream harness) {
    try {
      for (var body = MessageFrames.read(harness);
          body.isPresent();
          body = MessageFrames.read(harness)) {
        tasks.add(body.get());
      }
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      TempFolder.delete(folder.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void reportCallerOfExit() {
    Thread.getAllStackTraces().values().stream()
        .flatMap(stack -> callerOfExit(stack).stream())
        .findFirst()
        .map(caller -> new Termination(Cause.EXIT, "System.exit at " + caller))
        .ifPresent(termination -> send(new Message.Ending(termination)));
  }

  private static Optional<StackTraceElement> callerOfExit(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .dropWhile(f -> !(f.getClassName().equals("java.lang.Runtime") && isExit(f)))
        .dropWhile(WorkerMain::isExit)
        .findFirst();
  }

  private static boolean isExit(StackTraceElement frame) {
    return frame.getClassName().startsWith("java.lang.") && frame.getMethodName().equals("exit");
  }

  private synchronized void send(Message message) {
    try {
      MessageFrames.write(message, replies);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
