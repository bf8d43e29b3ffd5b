package org.crossmul.harness.kernels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.TempFolder;

/**
 * A finished run of another program.
 *
 * @param output its standard output and error together
 */
record ToolRun(int status, String output) {
  /**
   * Runs {@code command} without a shell, and keeps its output in the folder {@code scratch}.
   *
   * @param subject what the run does, for the message when it outlasts {@code limit}
   */
  static ToolRun of(List<String> command, String subject, Duration limit, Path scratch)
      throws IOException {
    Path log = scratch.resolve("output.log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(limit.toSeconds(), TimeUnit.SECONDS)) {
        throw new UsageException(subject + " did not end within " + limit.toSeconds() + " s");
      }
      if (process.exitValue() != 0) {
        TempFolder.requireRoom(scratch);
      }
      String output = new String(Files.readAllBytes(log), Console.charset());
      return new ToolRun(process.exitValue(), output.stripTrailing());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UsageException(subject + " was interrupted", e);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
