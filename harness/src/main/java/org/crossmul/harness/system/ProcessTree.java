package org.crossmul.harness.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A child process and all that it starts. A process whose parent has ended is no longer a
 * descendant, so each also inherits a mark in its environment, by which Linux can find it.
 */
public final class ProcessTree {
  private static final String VARIABLE = "CROSSMUL_PROCESS_TREE";

  private final String mark = UUID.randomUUID().toString();
  private final Process root;

  /** Starts the process. */
  public ProcessTree(ProcessBuilder builder) throws IOException {
    builder.environment().put(VARIABLE, mark);
    root = builder.start();
  }

  public Process root() {
    return root;
  }

  /** Ends every process. Unlike {@link Process#destroy}, this leaves the streams to be read. */
  public void kill() {
    List<ProcessHandle> descendants = root.descendants().toList();
    root.toHandle().destroyForcibly();
    killAll(descendants, mark);
  }

  /** In the root of a tree, ends all the other processes. */
  public static void killFromRoot() {
    killAll(ProcessHandle.current().descendants().toList(), System.getenv(VARIABLE));
  }

  private static void killAll(List<ProcessHandle> descendants, @Nullable String mark) {
    descendants.forEach(ProcessHandle::destroyForcibly);
    if (mark != null && Files.isDirectory(Path.of("/proc/self"))) {
      ProcessHandle self = ProcessHandle.current();
      Instant since = start(self);
      ProcessHandle.allProcesses()
          .filter(other -> !other.equals(self) && !start(other).isBefore(since))
          .filter(other -> hasMark(other, mark))
          .forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Instant start(ProcessHandle process) {
    return process.info().startInstant().orElse(Instant.MIN);
  }

  private static boolean hasMark(ProcessHandle process, String mark) {
    try {
      Path environment = Path.of("/proc", Long.toString(process.pid()), "environ");
      return Files.readString(environment, ISO_8859_1).contains(VARIABLE + "=" + mark);
    } catch (IOException endedOrOfAnotherUser) {
      return false;
    }
  }
}
