package org.crossmul.harness.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Asks a program that the machine may not have. */
public final class ProgramOutput {
  private ProgramOutput() {}

  /** Returns what the command prints, unless it is missing, fails or prints nothing. */
  public static Optional<String> of(List<String> command) {
    try {
      Process program =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String answer = new String(program.getInputStream().readAllBytes(), UTF_8).strip();
      return program.waitFor() == 0 && !answer.isEmpty() ? Optional.of(answer) : Optional.empty();
    } catch (IOException missing) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
