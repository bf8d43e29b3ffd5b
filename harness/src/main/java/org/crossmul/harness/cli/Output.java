package org.crossmul.harness.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.gate.Decision;
import org.crossmul.harness.system.FileErrors;
import org.crossmul.reports.Reports;
import org.crossmul.reports.document.Markdown;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.text.AtomicFile;

/** Sends results to the terminal, the output folder, the history and the CI job's summary. */
final class Output implements AutoCloseable {
  private static final String PAGE = "index.html";

  private final Path folder;
  private final Console console;
  private final OutFolder hold;
  private boolean saved;
  private boolean warned;

  private interface Writing {
    void run() throws IOException;
  }

  /** Takes the folder until it is closed. {@code names} are the files that will be written. */
  Output(Path folder, List<String> names, Console console) {
    this.folder = folder;
    this.console = console;
    prepare(folder);
    try {
      hold = OutFolder.take(folder, names);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Makes a folder, and refuses it now if results could not be written there later. */
  static void prepare(Path folder) {
    writing(
        folder,
        () -> {
          if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
          }
          Files.delete(Files.createTempFile(folder, ".crossmul-", ".tmp"));
        });
  }

  /** Saves the results so far. Once the run is under way, a failure to do so does not end it. */
  void save(Results results) {
    try {
      writing(folder, () -> ResultsFile.write(results, folder.resolve(ResultsFile.NAME)));
      saved = true;
    } catch (UsageException e) {
      if (!saved) {
        throw e;
      }
      if (!warned) {
        console.say("warning: the run goes on, and saves again later: " + e.getMessage());
      }
      warned = true;
    }
  }

  /**
   * Prints and writes the report. Only a completed run goes into the history. A place that cannot
   * be written does not keep the results from the others.
   */
  void publish(Results results, Optional<Path> history) {
    print(results);
    summarize(Reports.markdown(results));
    try {
      if (results.run().completed()) {
        history.ifPresent(runs -> addToHistory(results, runs));
      }
    } finally {
      writeReport(results);
    }
    console.say("report: " + folder.resolve(PAGE));
  }

  void publish(Decision decision) {
    print(console.display().render(decision.blocks()));
    String markdown = Markdown.render(decision.blocks());
    summarize(markdown);
    writing(folder, () -> AtomicFile.write(folder.resolve("gate.md"), markdown));
  }

  /** Publishes a gate on two builds. A failure is printed whole, with its replay command. */
  void publish(Decision decision, Results results) {
    if (!Reports.failedEngines(results).isEmpty()) {
      print(results);
    }
    publish(decision);
    writeReport(results);
  }

  static void addToHistory(Results results, Path runs) {
    writing(runs, () -> Reports.addToHistory(results, runs));
  }

  void publishDashboard(Path runs) {
    writing(folder, () -> note(Reports.writeDashboard(runs, folder)));
    console.say("dashboard: " + folder.resolve(PAGE));
  }

  private void writeReport(Results results) {
    writing(folder, () -> note(Reports.write(results, folder)));
  }

  private void summarize(String markdown) {
    note(Reports.appendStepSummary(markdown, console.env()));
  }

  void print(Results results) {
    print(Reports.text(results, console.display()));
  }

  private void print(String text) {
    console.out().print(text);
    console.out().flush();
  }

  private void note(List<String> notes) {
    notes.forEach(console::note);
  }

  @Override
  public void close() {
    writing(folder, hold::close);
  }

  private static void writing(Path folder, Writing writing) {
    try {
      writing.run();
    } catch (ResultsException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  private static UsageException unwritable(Path folder, IOException e) {
    String message =
        e instanceof FileSystemException rename && rename.getOtherFile() != null
            ? "cannot replace %s: %s; close any program that has it open"
                .formatted(rename.getOtherFile(), FileErrors.cause(e))
            : "cannot write to %s: %s; name another folder".formatted(folder, FileErrors.cause(e));
    return new UsageException(message, e);
  }
}
