package org.crossmul.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.dashboard.Dashboard;
import org.crossmul.reports.dashboard.HistoryFolder;
import org.crossmul.reports.document.Markdown;
import org.crossmul.reports.document.Terminal;
import org.crossmul.reports.merge.Merge;
import org.crossmul.reports.report.RunReport;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.ResultsException;

/**
 * Turns results into what people and tools read. Some methods return notes: lines for standard
 * error that say what could not be done.
 */
public final class Reports {
  private Reports() {}

  /**
   * Writes {@code results.json}, the page, the charts and the exports into a folder, which is
   * created if necessary. Each file appears whole or not at all, and no other file is touched.
   *
   * @return notes
   */
  public static List<String> write(Results results, Path folder) throws IOException {
    useNoDisplay();
    return ReportFolder.write(results, folder);
  }

  /** Returns the failures, the times and the verdict table, as lines for a terminal. */
  public static String text(Results results, Terminal terminal) {
    return terminal.render(new RunReport(new Analysis(results)).forTerminal());
  }

  /** Returns the text of {@code summary.md}. */
  public static String markdown(Results results) {
    return Markdown.render(new RunReport(new Analysis(results)).forMarkdown());
  }

  /** Returns the names of the engines that failed in a verdict or a timed call, in either type. */
  public static List<String> failedEngines(Results results) {
    var analysis = new Analysis(results);
    return analysis.engineKeys().stream()
        .filter(engine -> analysis.trust(engine) == Trust.FAILED)
        .map(EngineKey::name)
        .distinct()
        .toList();
  }

  /**
   * Appends Markdown to the file that {@code GITHUB_STEP_SUMMARY} names, if it is set.
   *
   * @param environment the process's environment variables
   * @return notes
   */
  public static List<String> appendStepSummary(String markdown, Map<String, String> environment) {
    return StepSummary.append(markdown, environment);
  }

  /**
   * Combines the shards of a run, or separate runs, into one. Reports on the result name the shards
   * that are {@linkplain Run.Shards#missing missing}.
   *
   * @param parts at least one
   * @throws ResultsException if they are shards of different plans
   */
  public static Results merge(List<Results> parts) throws ResultsException {
    return Merge.of(parts);
  }

  /**
   * Adds a run to a history folder, as a file of its own; adding it again replaces that file.
   *
   * @return the file
   */
  public static Path addToHistory(Results results, Path history) throws IOException {
    return HistoryFolder.add(results, history);
  }

  /**
   * Builds the static site of a history folder; its front page is {@code index.html} in {@code
   * site}.
   *
   * @return notes, one for each file that was damaged and skipped
   * @throws ResultsException if the folder is missing or holds no readable run
   */
  public static List<String> writeDashboard(Path history, Path site) throws IOException {
    useNoDisplay();
    return Dashboard.write(history, site);
  }

  /**
   * A stale DISPLAY variable must not stop a report, and no icon should appear in the macOS dock.
   */
  private static void useNoDisplay() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }
}
