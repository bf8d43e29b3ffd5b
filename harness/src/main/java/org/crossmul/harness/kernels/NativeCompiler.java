package org.crossmul.harness.kernels;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crossmul.harness.console.UsageException;

/**
 * The user's C compiler.
 *
 * @param program the words of {@code $CC}
 * @param flags the words of {@code $CFLAGS}
 */
record NativeCompiler(List<String> program, List<String> flags) {
  private static final Duration LIMIT = Duration.ofMinutes(10);

  static NativeCompiler of(Map<String, String> environment) {
    return new NativeCompiler(
        words(environment.getOrDefault("CC", ""), "cc"),
        words(environment.getOrDefault("CFLAGS", ""), "-O3 -march=native"));
  }

  private static List<String> words(String text, String ifBlank) {
    return List.of((text.isBlank() ? ifBlank : text).strip().split("\\s+"));
  }

  /** Compiles {@code source} into {@code library}, and returns the facts to record. */
  Map<String, String> compile(Path source, Path library, Path scratch, Consumer<String> notes) {
    String name = String.join(" ", program);
    // A compiler takes a word that starts with - or @ for an option.
    Path operand = source.toString().matches("(?s)[-@].*") ? Path.of(".").resolve(source) : source;
    List<String> arguments =
        new ArrayList<>(List.of("-shared", "-fPIC", "-o", library.toString(), operand.toString()));
    // A linker wants libraries after the code that uses them.
    arguments.addAll(flags);
    arguments.add("-lm");
    ToolRun run = run(arguments, source, scratch);
    if (run.status() != 0) {
      throw new UsageException(
          "%s does not compile with %s %s:\n%s"
              .formatted(source, name, String.join(" ", flags), run.output()));
    }
    if (!run.output().isEmpty()) {
      notes.accept(name + " wrote:\n" + run.output());
    }
    ToolRun version = run(List.of("--version"), source, scratch);
    String firstLine = version.output().lines().findFirst().orElse("");
    return Map.of(
        "compiler",
        name,
        "compiler version",
        version.status() == 0 ? firstLine : "unknown",
        "flags",
        String.join(" ", flags));
  }

  private ToolRun run(List<String> arguments, Path source, Path scratch) {
    List<String> command = new ArrayList<>(program);
    command.addAll(arguments);
    try {
      return ToolRun.of(command, source + ": the C compiler", LIMIT, scratch);
    } catch (IOException e) {
      throw new UsageException(
          "%s: cannot run the C compiler '%s'; install one, name it in CC, or give a shared library"
              .formatted(source, program.get(0)),
          e);
    }
  }
}
