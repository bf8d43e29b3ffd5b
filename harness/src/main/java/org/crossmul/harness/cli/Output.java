package org.crossmul.harness.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crossmul.harness.console.Console;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.gate.Decision;
import org.crossmul.reports.Reports;
import org.crossmul.reports.document.Markdown;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;
import org.crossmul.reports.results.ResultsFile;
import org.crossmul.reports.text.AtomicFile;

/** Sends results to the terminal, the output folder, the history and the CI job's summary. */
record Output(Path folder, Console console) {
  private static final String PAGE = "index.html";

  private interface Writing {
    void run() throws IOException;
  }

  static Output open(Path folder, Console console) {
    prepare(folder);
    return new Output(folder, console);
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

  void save(Results results) {
    writing(folder, () -> ResultsFile.write(results, folder.resolve(ResultsFile.NAME)));
  }

  /** Prints and writes the report. Only a completed run goes into the history. */
  void publish(Results results, Optional<Path> history) {
    print(results);
    writeReport(results);
    if (results.run().completed()) {
      history.ifPresent(runs -> addToHistory(results, runs));
    }
    summarize(Reports.markdown(results));
    console.say("report: " + folder.resolve(PAGE));
  }

  void publish(Decision decision) {
    print(console.display().render(decision.blocks()));
    String markdown = Markdown.render(decision.blocks());
    writing(folder, () -> AtomicFile.write(folder.resolve("gate.md"), markdown));
    summarize(markdown);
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

  private static void writing(Path folder, Writing writing) {
    try {
      writing.run();
    } catch (ResultsException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new UsageException(
          "cannot write to " + folder + ": " + cause(e) + "; name another folder", e);
    }
  }

  private static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file";
    }
    if (e instanceof NoSuchFileException) {
      return "no file can be made there";
    }
    String reason = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.toString());
  }
}
