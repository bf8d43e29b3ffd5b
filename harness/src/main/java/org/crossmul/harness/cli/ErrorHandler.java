package org.crossmul.harness.cli;

import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.crossmul.api.DefectiveEngineException;
import org.crossmul.api.EngineException;
import org.crossmul.api.Spelling;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.ExitStatus;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plugins.ErrorText;
import org.crossmul.harness.system.FileErrors;
import org.crossmul.harness.system.NameEncoding;
import org.crossmul.harness.worker.Cancelled;
import org.crossmul.io.MatrixFileException;
import org.crossmul.reports.results.ResultsException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into a line or two, and an exit status. */
record ErrorHandler(Console console, BooleanSupplier verbose) {
  int badUsage(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (command.parent() == null
        && command.commandLine().getParseResult().originalArgs().isEmpty()) {
      command.commandLine().usage(console.err());
      return ExitStatus.USAGE;
    }
    String message =
        e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()
            ? unknown(unmatched.getUnmatched().get(0), command)
            : String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
    console.say("error: " + message);
    console.say("See '" + command.qualifiedName() + " --help'.");
    return ExitStatus.USAGE;
  }

  private static String unknown(String word, CommandSpec command) {
    if (word.startsWith("-")) {
      List<String> options =
          command.options().stream()
              .filter(option -> !option.hidden())
              .flatMap(option -> Arrays.stream(option.names()))
              .filter(name -> name.startsWith("--"))
              .toList();
      return Spelling.unknown("option", word.replaceFirst("=.*", ""), options);
    }
    return command.subcommands().isEmpty()
        ? "unexpected argument '" + word + "'"
        : Spelling.unknown("command", word, command.subcommands().keySet());
  }

  int explain(Throwable thrown) {
    if (verbose.getAsBoolean()) {
      thrown.printStackTrace(console.err());
    }
    if (thrown instanceof Cancelled) {
      console.say("interrupted");
      return ExitStatus.INTERRUPTED;
    }
    if (thrown instanceof UsageException
        || thrown instanceof MatrixFileException
        || thrown instanceof EngineException
        || thrown instanceof ResultsException) {
      console.say("error: " + thrown.getMessage());
      return thrown instanceof DefectiveEngineException
          ? ExitStatus.CHECK_FAILED
          : ExitStatus.USAGE;
    }
    Optional<String> outside =
        ErrorText.chain(thrown).stream().flatMap(e -> outsideCause(e).stream()).findFirst();
    if (outside.isPresent()) {
      console.say("error: " + outside.get());
      return ExitStatus.USAGE;
    }
    console.say("error: a fault in Crossmul: " + ErrorText.explain(thrown));
    console.say("Please report it, with the output of --verbose.");
    return ExitStatus.FAULT;
  }

  private static Optional<String> outsideCause(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return Optional.of(
          "out of memory with a heap of %s MB; start java with a larger -Xmx"
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    }
    if (thrown instanceof InvalidPathException bad && NameEncoding.isDamaged(bad.getInput())) {
      return Optional.of(NameEncoding.explain(bad.getInput()));
    }
    return FileErrors.fullDisk(thrown.toString());
  }
}
